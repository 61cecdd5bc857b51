%YAML 1.2
---
base: &base.v1
  text: a &plain *scalar
    *continued
  quoted: "a \" &b
    *c"
  block: |
    &literal

    *text
  single: 'it''s &x' # &comment
copy:
  <<: *base.v1
  tagged: !!str &tagged value
flow: [&one 1, *one, { &key k: *tagged }]
steps:
- name: not a play
open quote: "abc
open bracket: [a,
last: &last 1
