`ifdef WIDE
module adder (input [63:0] a,
`else
module adder (input [31:0] a,
`endif
  output sum);
`ifdef TRACE
  initial begin : trace
`else
  wire quiet;
`endif
    `define INSIDE
`ifdef TRACE
  end
`endif
  wire carry;
`pragma protect begin_protected
  wire ciphertext;
`pragma protect end_protected
endmodule
`define OUTSIDE /* a comment
  wire in_comment; */
