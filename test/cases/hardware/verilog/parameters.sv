parameter UNIT_WIDE = 1;
module listed #(WIDTH, localparam BYTES = WIDTH / 8, WORDS = 2, parameter type T = logic [1:0], U = bit) ();
  parameter IN_BODY = 1;
  localparam FIXED = 2;
endmodule
module empty_list #() ();
  parameter IN_BODY = 1;
endmodule
module unlisted;
  parameter int DEPTH = 4;
  localparam LAST = DEPTH - 1;
  if (DEPTH > 1) begin : deep
    parameter IN_BLOCK = 1;
  end
endmodule
class box #(int SIZE = 1);
  parameter IN_CLASS = 1;
endclass
package limits;
  parameter IN_PACKAGE = 1;
endpackage
