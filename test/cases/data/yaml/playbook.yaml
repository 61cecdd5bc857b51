- name: Set up # comment
  tasks:
    - name: a task

- hosts: all
  name: 'It''s quoted'
- "name": "caf\u00e9"
- name: >
    Folded
    name
- - name: nested
---
- name: Second document
  hosts: all
