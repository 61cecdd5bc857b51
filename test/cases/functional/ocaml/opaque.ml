(* let a = 1 (* nested *) "*)" let b = 2 *)
let text = "let c = \" 3
let d = 4"
let quote = '"'
let raw = {|let e = "|}
let named = {sql|let f = |} |sql}
let extension = {%html|let g = 1|}
let prime' = '\''
[@@@warning "-32"]
(* it's '"' *)
let last = 1
