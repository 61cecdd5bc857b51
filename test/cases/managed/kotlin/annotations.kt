fun <@Since("1>0") T> first(item: T) {}
inline fun <@a.b.Range(from = -1, to = 2) reified T, @[One Two(2)] U> second() {}
class Box<@Kinds([A::class, B::class]) out T : @Size(1) Any>(val item: T) {
    fun open() {}
}
val <@Since("""a)""") T> List<@Size(1) T>.middle: T get() = this[1]
fun <T> third(item: T): Map<@Size(1) T, T> where @Since("1") T : Any {
    val local = run { entry: @Size(1) T -> entry }
}
interface Source<@Outer(Inner('(')) in T> : Base<@Size(1) T> {
    fun read()
}
