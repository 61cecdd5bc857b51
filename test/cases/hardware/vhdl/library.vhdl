context basics is
  library ieee;
end context;
context work.basics;

PACKAGE tools IS
  generic (package base is new work.core generic map (<>));
  type cell;
  type cell is record
    head, tail : natural;
  end record;
  subtype nibble is bit_vector(3 downto 0);
  type length is range 0 to 1e9 units
    um;
    mm = 1000 um;
  end units;
  type log is file of string;
  type counter is protected
    procedure bump;
  end protected;
  alias same is "=" [cell, cell return boolean];
  package bytes is new work.words generic map (8);
  shared variable hits : counter;
END PACKAGE;

package body tools is
  function "+" (a, b : cell) return cell is
    constant zero : natural := 0;
    file trace : log;
  begin
    return a;
  end "+";
  procedure swap generic (type t) parameter (variable a, b : inout t) is
  begin
  end;
  procedure swap_bits is new swap generic map (bit);
end package body tools;

vunit checks (blinker(rtl)) {
  signal seen : bit;
  assert always {seen; not seen};
}
