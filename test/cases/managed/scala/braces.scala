package shop
package orders

import scala.util.{Try => T}

sealed abstract class Item(val id: Int, var count: Int = 1, note: String) extends Base[Int](id) with Serializable {
  self: Priced =>
  type Key = Map[String, Int]
  private[shop] lazy val (low, high: Int) = (1, 2)
  val Some(first) = items.headOption
  def +(other: Item): Item
  def count_=(n: Int): Unit = { val local = n }
  def `type`[A](a: A)(implicit b: B) = s"${a + "}"} $$"
  def this() = this('{', 'sym)
  protected def total: Int =
    1 +
    2
}

final case class Line(item: Item, size: Int)(secret: Int)

case object Empty extends Line
{
  var a, b = """ } """"
}

package object util {
  def helper = 1
}
