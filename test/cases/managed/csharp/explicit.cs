class Shelf : IList, IEnumerable<Book> {
  void IList.Clear() {
  }
  int System.Collections.ICollection.Count => 0;
  event Action INotify.Changed { add {} remove {} }
  T IFinder.Find<T>(int key) => default;
  IEnumerator<Book> IEnumerable<Book>.GetEnumerator() => null;
  void Outer<Book>.IInner.Reset() {}
  void global::IDisposable.Dispose() {}
  object IList.this[int i] => null;
  static Shelf IAdd.operator +(Shelf a, Shelf b) => a;
  void Plain() {}
}
