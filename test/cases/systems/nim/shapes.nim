import std/strutils

const Version* = "1.0"
let
  (low, high) = (0'u8, '"')
  path = r"C:\"
var count*, total: int

type
  Kind* {.pure.} = enum
    circle = (0, "round"), square
    line
  Shape*[T] = ref object of RootObj
    name*: string
    case kind: Kind
    of circle, line: radius: T
    else:
      side*: T
      when defined(debug): trace: bool
  Point = tuple[x, y: float]
  Id = distinct int

#[ proc hidden() = #[ nested ]# discard ]#
proc area*(shape: Shape): float
proc area(shape: Shape): float {.inline.} =
  let local = """
proc inText() = discard
"""
  proc inner() = discard

func `+`*(a, b: Id): Id {.borrow.}
method draw(shape: Shape) {.base.} = discard
iterator corners[T](shape: Shape[T]): Point = discard
template twice*(body: untyped) = body
macro check(test: untyped): untyped = discard

when defined(windows):
  const separator = '\\'
else:
  const separator = '/'

if count > 0:
  var inBranch = 1
else:
  var inOther = 2
