#if MODERN
class Reader : IAsyncDisposable {
#else
class Reader {
#endif
    #region Don't count this { brace
#if UNIX
    void Open(int descriptor) { }
#elif WINDOWS
    void Open(Handle handle) { }
#endif
    #endregion
    void Read() {
#if FAST
        if (buffered) {
#else
        if (ready) {
#endif
        }
    }
    int last;
}
