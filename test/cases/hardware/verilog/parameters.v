module ram #(parameter DEPTH = 4) ();
  parameter FIXED = 1;
endmodule
module rom;
  parameter DEPTH = 4;
  specparam DELAY = 1;
endmodule
