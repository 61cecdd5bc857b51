package shop.stock;

import java.util.*;
import static java.lang.Math.*;

/** A "shelf": { not code } a/b */
@Table(name = "shelf", columns = {"a", "b"})
public abstract class Shelf<T extends Comparable<T>> extends base.Rack<T> implements Iterable<T>, Closeable {
    private int width = 1, slots[], $depth;
    static final Map<String, List<int[]>> INDEX = new Triple<A, B, C>(), SPARE;
    boolean narrow = width < 2, wide = width > 9;
    char brace = '}', quote = '\'';
    Class<?> type =
        Shelf.class;
    static { int hidden = 1; }

    protected Shelf(int width, /* in cm */
                    @Named("a b") String... labels) throws IOException, java.sql.SQLException {
        Runnable skipped = () -> { String s = "}"; };
    }
    abstract <R> R @Nullable [] map(Function<? super T, ? extends R> f);
    private native int[] legacy()[];

    interface Visitor extends A, B { int LIMIT = 3; default void visit() {} private void help() {} }
    @interface Fragile { boolean value() default false; String[] why() default {"glass"}; }
    enum Side implements Named {
        LEFT, @Deprecated MIDDLE(1),
        RIGHT(2) { @Override int turn() { return 1; } },
        ;
        Side() {}
        int turn() { return 0; }
    }
}
