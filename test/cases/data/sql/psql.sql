\restrict abc
COPY shelves (id, label) FROM stdin;
1	it's \N
\.

CREATE INDEX shelves_label ON shelves (label);
COPY empty FROM STDIN WITH (FORMAT csv);
\.
ALTER TABLE shelves ADD COLUMN depth int;
SELECT * FROM stdin;
CREATE VIEW before_rows AS SELECT 1;
\copy shelves from stdin
2	create table copied (it's
\.
CREATE VIEW after_rows AS SELECT 1;
\copy shelves from 'rows.csv'
\! echo it's
CREATE VIEW after_shell AS SELECT 1;
\C it's a title
CREATE VIEW after_title AS SELECT 1;
\echo 'a \\ create view quoted' \\ CREATE VIEW same_line AS SELECT 1;
CREATE TABLE optional (
  a int,
\if :wide
  b int,
\endif
  c int
);
SELECT 1\G CREATE VIEW after_vertical AS SELECT 1.
CREATE VIEW after_number AS SELECT 1 \gset
\. it's.sql
CREATE VIEW after_source AS SELECT 1;
COPY shelves FROM stdin;
\.
