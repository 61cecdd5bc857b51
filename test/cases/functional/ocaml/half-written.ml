let first x = (x +
let second y =
  let z = y
let third = "open
type t = { a : int;
module M = struct
  let inside =
let after = 1
let
