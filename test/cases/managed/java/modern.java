sealed interface Shape permits Circle, Outer.Square { double area(); }

record Circle<T>(@Positive double radius, Map<T, T> notes, int... marks) implements Shape {
    Circle {
        if (radius < 0) throw new IllegalArgumentException();
    }
    public double area() { return switch (marks.length) { case 0 -> 1; default -> { yield 2; } }; }
}

non-sealed class Square implements Shape {
    String page = """
        class NotReal { "" \""" }
        """, after;
    int record, sealed, permits, module;
    void record(int open) {}
}

void main() {}
