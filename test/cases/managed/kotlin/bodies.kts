#!/usr/bin/env kotlin
fun blocks(items: List<Int>) {
    if (a < b) listOf<Int>() else { val inElse = 1 }
    for ((index, _) in items.withIndex()) { var inLoop = index }
    try { val inTry = '{' } catch (e: Failure) { val inCatch = 1 } finally { }
    when (val subject = next()) { 1, 2 -> { val inBranch = 1 } else -> Unit }
    val plain = 1
    get("/") { val inRoute = 1 }
}
fun chain() = mapOf<Int, Int>()
    .map { (key, count), extra: Int -> key }
    ?: run { val fallback = 1 }
val outside by lazy { 1 }
val text = "\${ no } ${items.map { val inTemplate = "}" }} fun notReal()"
val raw = """ class NotReal \""""
val money = $$"${ { } } $${ { } }"
val listener = object : Listener { override fun heard() {} }
val anonymous = fun Int.(x: Int) { val inAnonymous = x }
