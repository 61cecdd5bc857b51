type color = Red | Green of int | Blue of { depth : int }
and 'a tree =
  | Leaf
  | Node of 'a tree * 'a * 'a tree
type ('k, +'v) entry = { key : 'k; mutable value : 'v [@default 0]; map : 'a. 'a -> 'a }
type nonrec name = String.t
type applied = Set.Make(Int).t
type again = Other.color = private Cyan | Magenta
type _ term = Int : int -> int term | Pair : { left : 'a term } -> 'a term
type flag = [ `On | `Off of int ]
type shape = < area : float; name : string >
type event = ..
type event += Click of int | Tap = Click
type _ Effect.t += Ask : int Effect.t
type 'a chain = [] | ( :: ) of 'a * 'a chain
type empty = |
exception Failed of { code : int }
exception Gone = Not_found
type packed = (module S with type t = int)
