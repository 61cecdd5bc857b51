module first (input a, output b;
  reg no_semicolon
  counter after_it (.q(b);
  wire [3:0 lost;
  wire found;
  function unfinished;
    begin : open_block
  task next_task;
  endtask
  assign b = {a,
module second;
  end
  reg kept;
endmodule
