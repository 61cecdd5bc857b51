module type ORDER = sig
  type t
  val compare : t -> t -> int
  external hash : t -> int = "hash"
  module Inner : sig val depth : int end
end

module Make (Key : ORDER) (Extra : sig
  val fallback : int
end) : S with type key = Key.t and type 'a t := 'a list = struct
  let empty = []
  module Nested = struct
    type t = { size : int }
  end
end

module rec Left : LEFT = struct let a = 1 end
and Right : RIGHT = struct let b = 2 end

module Short = List
include struct let included = 1 end
open struct let hidden = 2 end
let packed = (module Short : S)
module Unpacked = (val packed : S)
module type COPY = module type of List

class virtual ['a] stack size = object (self)
  inherit base
  val mutable items : 'a list = []
  method push x = items <- x :: items
  method private virtual check : bool
  method! size = let n = size in n
  initializer self#push 1
end
and queue = object method pop = () end

class type printable = object method print : unit end
