entity draft is
  port (a : in bit;
architecture half of draft is
  signal first : bit
  signal second : bit;
  signal \\ : bit;
begin
  unended : process begin
  whole : process begin end process;
package later is
  constant size : natural := 1;
end;
