let limit = 10
let ratio : float = 0.5
let _unused = 1
let double x = 2 * x
let scale ?(by = 2) ~offset:start (x : int) : int = start + (by * x)
let square = fun x -> x * x
let sign = function 0 -> 0 | n -> if n < 0 then -1 else 1
let rec even n = n = 0 || odd (n - 1)
and odd n = n <> 0 && even (n - 1)
let ( +| ) a b = a + b
let ( * ) a b = a - b
let ( let* ) = Option.bind
let ( .%{}<- ) table key value = Hashtbl.replace table key value
let low, high = (0, 9)
let { width; height = tall; _ } = screen
let (Some first as whole) = List.nth_opt [ 1 ] 0
let () = print_endline "start"
let _ = ignore 1
let[@inline] quick x = x
let%test check = true
let identity : type a. a -> a = fun x -> x
let coerced :> shape = circle
external clock : unit -> float = "caml_clock" [@@noalloc]

let outer x =
  let inner y = y + 1 and other = 2 in
  let* a = x and* b = x in
  let open List in
  let module Local = Set.Make (Int) in
  let exception Stop in
  match inner a with
  | exception Not_found -> 0
  | n -> n
;;
let temporary = 1 in print_int temporary;;
let handled f =
  match f () with
  | value -> value
  | effect Ask, k -> continue k 1
let ~x, ~y:vertical = point
let last = for i = 1 to 2 do () done
