class Broken {
    int noSemicolon = 1
    int noValue =
    String afterValue;
    List<String afterAngle;
    void openBlock(int a)
            throws Failure {
        if (a > 0) {
        int notAField = a;
    }
    void openParameters(int a,
    String text = "unterminated;
    private int last;
}
class After { int field; }
