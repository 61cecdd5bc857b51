package zoo

enum Color(val rgb: Int) derives CanEqual:
  case Red extends Color(0xff0000)
  case Mix(share: Double) extends Color(0)
  def isRed: Boolean = this match
    case Red => true
    case _ =>
      val local = 1
      false
end Color

enum Side:
  case Left, Right

trait Ord[T]:
  def compare(a: T, b: T): Int
  extension (a: T)
    def <(b: T): Boolean = compare(a, b) < 0

given intOrd: Ord[Int] with
  def compare(a: Int, b: Int): Int =
    val difference = a - b
    difference

given Ord[String] with
  def compare(a: String, b: String) = 0

given listOrd: [T: Ord] => Ord[List[T]]:
  def compare(a: List[T], b: List[T]) = 0

given limit: Int = 10

extension [T](items: List[T])
  def second: T = items.tail.head
  inline def third: T = if items.isEmpty then
    val nothing = ???
    nothing
  else items(2)

extension (text: String) def shout = text.toUpperCase

opaque type Meters = Double

object Zoo:
  class Cage(using val keeper: Keeper):
    val open = false
  end Cage
  @main def run(): Unit =
    def inner() = ()
    inner()
