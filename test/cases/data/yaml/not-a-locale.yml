id:
  prefix: &prefix a
paths:
  build: out
