package org.example

import java.text.*
String title = 'Report', footer = "${ '}' }"
println title

@CompileStatic
abstract class Report<T> extends Base implements Comparable<Report>, Serializable {
    static final PATTERN = ~/^\{(a|b)$/
    void render(Map<String, T> options = [:]) throws IOException {
        def local = $/ } /$
    }
    Map<String, List<T>> rows = [:]
    def first, second
    Report(String name) {}
    protected abstract <R> List<R> convert(T item)
    def "adds two numbers"() {}
    static { setUp() }
    enum Level {
        LOW(1), HIGH(2) { String toString() { '' } }
        final int weight
        Level(int weight) {}
    }
}

trait Named { String name }
interface Printer { void print(String text) }
@interface Marked { int order() default 0 }
record Point(int x, int y) {}

def helper(value) { value / 2 }
