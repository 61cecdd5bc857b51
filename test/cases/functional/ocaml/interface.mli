type t
val create : ?size:int -> unit -> t
val ( >>= ) : t -> (int -> t) -> t
external length : t -> int = "length"
exception Empty
module Table : Hashtbl.S with type key = t
include module type of List with type 'a t := 'a list
type alias := int
class counter : int -> object
  val count : int
  method next : int
end
val last : [> `Done ] -> < go : unit; .. >
