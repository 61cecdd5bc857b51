val limit = 10 and floor : int = 0
val (low, high) = (0, 9)
val {width, height = tall, ...} = screen
val SOME first = List.find positive numbers
val head :: tail = numbers
val _ = print "start"
val () = run ()
val rec loop = fn n => loop n
val op ++ = plus
fun length [] = 0
  | length (_ :: rest) = 1 + length rest
fun even 0 = true | even n = odd (n - 1)
and odd n = not (even n)
fun 'a identity (x : 'a) : 'a = x
infix 5 |> within
fun x |> f = f x
fun a within b = a < b
fun (f >> g) x = g (f x)
fun op @@ (a, b) = a
fun outer x =
  let
    val inner = x
    fun helper y = y
  in
    helper inner
  end
type 'a pair = 'a * 'a and ('k, 'v) table = ('k * 'v) list
datatype color = Red | Green of int
     and 'a tree = Leaf | Node of {left : 'a tree}
withtype forest = int tree list
datatype order = datatype General.order
abstype set = Set of int list with val empty = Set [] end
exception Failed of string and Gone
local val secret = 1 in val shown = secret end
(* val a = 1 (* nested *) fun b x = x *)
val text = "fun c x = \" \
  \val d = 1" val quote = #"\"" val last = 1
