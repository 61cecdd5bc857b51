fun isDash #"-" = true | isDash _ = false
fun isMinusOne ~1 = true | isMinusOne _ = false
structure Sets = struct
  infix union
  fun a union b = a @ b
end
fun apply union x = union x
local in infixr 3 onto end
fun x onto xs = x :: xs
nonfix onto
fun call onto x = onto x
