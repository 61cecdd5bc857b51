library ieee;
use ieee.std_logic_1164.all;
-- entity remark is
/* signal aside : bit; */
entity blinker is
  generic (type word; period, phase : natural := 4; impure function pick return word is <>);
  port (signal clk : in bit; \led out\ : out bit := bit'('0'));
end;

architecture rtl of work.blinker is
  type state is (dark, lit, '?');
  signal now, soon : state;
  constant motto : string := "signal fake : ""bit"";";
  alias probe is << signal .top.clk : bit >>;
  attribute keep : boolean;
  attribute keep of now : signal is true;
  component divider is
    port (tick : out bit);
  end component;
  for all : divider use entity work.divider(fast);
begin
  slow : component divider port map (tick => open);
  fast : entity work.divider generic map (2) port map (open);
  step : postponed process (all)
    variable count : natural;
  begin
    if clk'event then count := 0; end if;
  end postponed process step;
  choice : if wide : period > 1 generate
    signal extra : bit;
  begin
  end wide;
  else generate
  end;
  end generate;
  process begin wait for 1 ns; end process;
end architecture rtl;

configuration bench of blinker is
  for rtl
    for slow : divider use configuration work.quick; end for;
  end for;
end configuration;
