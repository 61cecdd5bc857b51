fun first x = (x +
fun second y = let val z = y
val third = "open
structure S = struct
  datatype t =
  val inside =
val after = 1
fun
