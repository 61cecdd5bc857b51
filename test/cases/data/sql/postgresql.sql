CREATE UNLOGGED TABLE IF NOT EXISTS shop.orders (
  id bigint PRIMARY KEY,
  "placed on" date DEFAULT now(), /* a /* nested */ remark, here */
  key text CHECK (key <> E'it\'s, '),
  labels text[],
  LIKE shop.audited,
  EXCLUDE USING gist (id WITH =)
);
ALTER TABLE ONLY shop.orders ADD COLUMN IF NOT EXISTS total numeric(9, 2), ADD CONSTRAINT positive CHECK (total > 0);
CREATE UNIQUE INDEX CONCURRENTLY IF NOT EXISTS by_key ON ONLY shop.orders (key);
CREATE INDEX ON shop.orders (id);
CREATE MATERIALIZED VIEW IF NOT EXISTS shop.totals AS SELECT 1;
CREATE TABLE summary AS SELECT o.id, count(*) n, a + b, x IS NULL, 1 AS one FROM shop.orders o;
CREATE DOMAIN shop.price AS numeric;
CREATE TYPE pair AS (low int, high int);
CREATE TYPE mood AS ENUM ('calm');
CREATE PUBLICATION feed FOR TABLE shop.orders;
CREATE FUNCTION twice(n int) RETURNS int LANGUAGE sql RETURN n * 2;
CREATE FUNCTION sign_of(n int) RETURNS int BEGIN ATOMIC SELECT CASE WHEN n < 0 THEN -1 END; END;
CREATE TRIGGER stamp BEFORE UPDATE ON shop.orders FOR EACH ROW EXECUTE PROCEDURE touch();
CREATE EVENT TRIGGER watch ON sql_drop EXECUTE FUNCTION note();
ALTER FUNCTION twice(int) OWNER TO clerk;
COMMENT ON TABLE summary IS 'CREATE TABLE quoted (a int)';
COPY summary FROM stdin;
1	it's create table copied
\.
BEGIN;
DECLARE walker NO SCROLL CURSOR FOR SELECT 1;
EXPLAIN SELECT 'x';
COMMIT;
