interface link (input logic clk);
  logic valid, ready;
  modport host (output valid), device (input valid, import task poke());
  clocking sampled @(posedge clk);
    default input #1step;
    input valid;
  endclocking
  default clocking sampled;
  sequence handshake(gap);
    int tries;
    valid ##gap ready;
  endsequence
  property answered(sequence request);
    @(posedge clk) disable iff (!ready) valid until ready;
  endproperty
  live: assert property (answered(handshake(1))) else $error("stuck");
  seen: cover sequence (handshake(2));
endinterface

checker stable (value, event tick);
  held: assume final (value);
endchecker

program bench (link.host bus, interface any);
  initial begin : run
    workers: fork
      int id;
    join_none
    wait fork;
    disable fork;
    unique case (id) inside
      FIRST: assert (id);
      [2:3]: ranged: assert (id);
      default: begin end
    endcase
    randsequence (main) main: one two; endsequence
    for (int i = 0; i < 2; i++) #1ns id = i;
  end
  int after_run;
endprogram

extern module top (input clk);
module top (.*);
  link wires (.clk);
  bind core stable watch (.*);
endmodule
