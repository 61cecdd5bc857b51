static class Sequences {
  extension<T>([NotNull] IEnumerable<T> items) where T : class, new() {
    public bool IsEmpty => !items.Any();
    public T Second() { return items.Skip(1).First(); }
    public static IEnumerable<T> operator +(IEnumerable<T> a, T b) => a.Append(b);
  }
  extension(string) {
    public static string Blank { get { return ""; } }
  }
  static string extension(string path) => path;
}

class extension {
  extension(int size) {}
}
