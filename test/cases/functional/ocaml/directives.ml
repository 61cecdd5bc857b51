#if OCAML_VERSION >= (5, 0, 0)
let domains = true
#else
let threads = true
#endif
let token buffer =
# 12 "lexer.mll"
  let local = 1 and other = 2 in
  local + other
let \#type = 1
type saison = Été | Hiver
