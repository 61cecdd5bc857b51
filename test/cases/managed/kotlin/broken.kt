class Broken {
    val noValue =
    fun openBlock() {
        if (ready) {
    }
    fun openParameters(a: Int,
    val text = "open ${template
    val noType:
    private fun last() {}
}
class After
