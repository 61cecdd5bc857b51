signature QUEUE =
sig
  eqtype key
  type 'a t
  structure Key : ORDER
  sharing type key = Key.t
  val push : 'a * 'a t -> 'a t
  exception Empty
end

functor Queue (structure Key : ORDER val size : int) :> QUEUE where type key = Key.t and type 'a t = 'a list =
struct
  fun push (x, q) = x :: q
end

structure Ints = Queue (structure Key = Int val size = 4)
and Words = struct open List val count = 0 end
