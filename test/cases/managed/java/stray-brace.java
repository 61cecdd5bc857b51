class Stray {
    void extraBrace() {
        if (ready)
            go();
        }
        int notAFieldEither;
    }
    void next() {}
}
