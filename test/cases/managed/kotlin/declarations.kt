@file:JvmName("Stock")
package shop.stock

import shop.spi.*
import shop.Till as Register

typealias Table<T> = Map<String, T>
/* class NotReal /* nested */ fun notReal() */
@JvmInline value class Code(val text: String)
abstract class Shelf<in T : Any> private constructor(
    @get:Rule private val width: Int = 1,
    var label: Map<String, T>,
    plain: @Drawn () -> Unit,
) : Rack<T>(width), Visitor by visitor where T : Item {
    constructor(x: Int) : this(x) { val inConstructor = x }
    init { val inInit = Shelf::class }
    var count: Int = 0
        get() { return field }
        private set
    protected abstract fun <R> map(f: (T) -> R /* pure */): List<R>
    companion object { const val LIMIT = 3 }
    private class Inner
    internal object Registry
}
enum class Side(val sign: Int) {
    LEFT(-1), @Old RIGHT(1) { override fun turn() = LEFT };
    open fun turn() = RIGHT
}
fun interface Visitor { suspend fun visit() }
sealed interface State { data object Idle : State }
fun <T> List<T>?.second(): T = this!![1]
fun (() -> Unit).twice() {}
val Map.Entry<K, V>.pair get() = key to value
fun `holds an item`() {}
val value = 1; var data = 2
