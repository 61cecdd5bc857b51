class Locals {
    Runnable task = new Runnable() { int runs; public void run() {} };
    void walk(List<String> names) {
        final int first = 1, second;
        java.util.Map<String, int[]> table = make(x -> { var inLambda = x; return inLambda; });
        for (int i = 0; i < first; i++) total = i;
        for (String name : names) use(name);
        try (Reader reader = open()) { } catch (IOException parameter) { }
        switch (first) { case 1: long inCase; break; default: call(first); }
        boolean test = names instanceof List;
        record Pair(int left) {}
        class Helper { void help() {} }
        return first;
    }
}
