`timescale 1ns / 1ps
`define LANES 4
`define PROBE(net) \
  wire in_macro_body;
// module in_comment;
(* keep = "wire in_attribute;" *)
module uart #(parameter BAUD = 9600, BITS = 8) (
  input wire clk, rst `PULL_DOWN,
  output reg [BITS-1:0] data = 0
);
  localparam [1:0] IDLE = 2'b00, BUSY = {1'b0, 1'b1};
  wire (strong0, weak1) #(1, 2) ready = clk & rst, logic;
  reg signed [7:0] queue [0:3], \bus[0] ;
  event sent;
  genvar lane;
  fifo #(.DEPTH(4)) rx (.clk(clk)), tx [1:0] (.clk(clk));
  `PAD pad (.o(ready));
  nand gate (ready, clk, rst);
  always @(*) begin : decode
    integer count;
    case (data)
      IDLE, BUSY: begin count = 0; end
      default: fork : both #1 count = 1; join
    endcase
  end
  always_comb data = 0;
  assert property (ready);
  for (lane = 0; lane < `LANES; lane = lane + 1) begin : lanes
    wire tap;
  end
  function automatic [(1 << BITS)-1:0] parity(input [7:0] word);
    parity = ^word;
  endfunction
  task send;
    input [7:0] value;
    $display("reg in_string;");
  endtask
  specify
    specparam RISE = 1:2:3, FALL = 2;
    (clk *> data) = RISE;
  endspecify
endmodule

module \$mux (a, y);
  input a;
  output y;
endmodule

primitive invert (out, in);
  output out;
  input in;
  table 0 : 1; x x : x; endtable
endprimitive

config setup; design work.uart; instance uart use fast; endconfig
