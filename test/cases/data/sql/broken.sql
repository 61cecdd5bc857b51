CREATE TABLE unclosed (first int, second numeric(9,
CREATE PROCEDURE endless AS BEGIN IF ready THEN
CREATE FUNCTION unquoted() RETURNS int AS $x$ SELECT
CREATE VIEW open_string AS SELECT 'oops
CREATE TABLE sound (third int);
