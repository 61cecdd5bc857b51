CREATE FUNCTION in_quotes() RETURNS text AS '
DECLARE
  greeting text := $$hello$$;
  target text := $t$world$t$;
BEGIN
  RETURN greeting || '' '' || target;
END;
' LANGUAGE plpgsql;
CREATE FUNCTION in_dollars() RETURNS int LANGUAGE plpgsql AS $body$
<<outermost>>
DECLARE
  tally int := 0;
  walker CURSOR FOR SELECT 1;
BEGIN
  RETURN tally;
END;
$body$;
CREATE FUNCTION in_javascript(words text[]) RETURNS text AS
$$
  var seen = 0;
$$
LANGUAGE plv8 STRICT;
CREATE PROCEDURE in_python() LANGUAGE plpythonu AS '
def helper():
    pass
';
CREATE FUNCTION in_c() RETURNS int AS 'library', 'symbol' LANGUAGE c;
DO $$
DECLARE once int;
BEGIN END $$;
