CREATE OR REPLACE SECURE DYNAMIC ICEBERG TABLE snow (a int);
CREATE OR REFRESH STREAMING LIVE TABLE bricks;
CREATE TRANSACTIONAL TABLE ${db}.hive_${env} (a int);
CREATE SET VOLATILE TABLE tera (a int);
CREATE COLUMN TABLE hana (a int);
CREATE EVENT TABLE logs;
CREATE FOREIGN TABLE far (a int) SERVER s;
CREATE JSON RELATIONAL DUALITY VIEW dual_view AS SELECT 1;
CREATE UNIQUE NULL_FILTERED INDEX spanner ON snow (a);
CREATE SELECTIVE XML INDEX paths ON snow (a);
CREATE VECTOR INDEX IF NOT EXISTS near ON snow (a);
CREATE ALGORITHM = MERGE DEFINER = service SQL SECURITY INVOKER VIEW merged AS SELECT 1;
CREATE DEFINER = CURRENT_USER() EVENT nightly ON SCHEDULE EVERY 1 DAY DO SELECT 1;
CREATE EVENT SESSION traced ON SERVER;
CREATE TABLE FUNCTION data.rows_of(n INT64) RETURNS TABLE<a INT64, b STRING> AS (SELECT 1, 'b');
DECLARE outside INT64;
CREATE DATA METRIC FUNCTION nulls(t TABLE(c int)) RETURNS int AS 'SELECT 1';
CREATE TABLE function (a int);
CREATE SNAPSHOT TABLE `my-project.data.quoted` CLONE other;
CREATE TABLE my-project-12.data.hyphens (a int);
CREATE TABLE db.spread ON CLUSTER '{cluster}' (key LowCardinality(String), b Map(String, UInt8)) ENGINE = Log;
ALTER TABLE db.spread ON CLUSTER main ADD COLUMN c int;
CREATE TABLE shared SHARING = EXTENDED DATA (a int);

-- None of these defines anything that has a kind.
CREATE SCHEMA service AUTHORIZATION owner;
CREATE STREAM changes ON TABLE snow;
CREATE ACCESS METHOD heap2 TYPE TABLE HANDLER handle;
CREATE TABLESPACE big DEFAULT TABLE COMPRESS;
GRANT CREATE ANY TABLE, CREATE ANY PROCEDURE TO someone;
REVOKE SELECT, CREATE FUNCTION FROM someone;
SHOW CREATE TABLE snow;

CREATE TABLE typed (
  counts map<string, int>,
  nested ARRAY<STRUCT<x NUMERIC(4, 2), y STRING>> NOT NULL,
  key frozen <tuple<int, text>>,
  person struct<name:string, age:int COMMENT 'a > b'>,
  low AS a < b,
  high AS a > b,
  listed int[] DEFAULT ARRAY[one, two],
  last int
);
ALTER TABLE typed ADD COLUMN tags set<text>, ADD more map<string, int>;
ALTER TABLE typed ADD COLUMNS (extra map<string, int>, final int);
CREATE TABLE selected AS SELECT STRUCT<x INT64, y STRING>(1, 'y') AS pair, a < b AS less, c > d AS greater FROM typed;

CREATE TEMP READ ONLY TABLE frozen CLONE typed;
CREATE UNIQUE WHERE NOT NULL INDEX sparse ON typed (last);
CREATE TABLE skipping (
  index bigint unsigned,
  projection varchar(9),
  INDEX by_index lower(projection) TYPE minmax GRANULARITY 1,
  PROJECTION sorted (SELECT * ORDER BY projection)
);
CREATE FUNCTION raw_script() RETURNS STRING LANGUAGE js AS r"""
  return "it's";
""";
CREATE FUNCTION script() RETURNS STRING LANGUAGE js AS """
  return "create table hidden";
""";
DECLARE behind STRING DEFAULT 'x';
