#define TRACE
using System;
using Table = System.Collections.Generic.Dictionary<string, int>;

namespace Shop.Stock
{
    public delegate void Changed<in T>(T item);

    [Serializable, Obsolete("class NotReal {")]
    public abstract class Shelf<T> : Rack<T>, Spi.IShelf where T : class, new()
    {
        int width = 1, depth;
        internal static readonly Table Index = new Triple<A, B, C> { [1] = 2 };
        protected internal (int Row, int Column)? corner;
        string path = @"C:\", @class;
        public event EventHandler Filled, Emptied;
        event EventHandler<T> Moved { add { } remove { } }
        public int Count { get; private set; } = 5;
        public virtual bool Empty => Count < 1;
        public T this[int slot] { get { return default; } }

        public Shelf(int width, /* cm */ string label = "a b") : base(width) { }
        ~Shelf() { }
        public abstract U Map<U>(Func<T, U> f) where U : struct;
        void IDisposable.Dispose() { }
        IEnumerator<T> IEnumerable<T>.GetEnumerator() => null;
        public static bool operator ==(Shelf<T> a, Shelf<T> b) => true;
        public static implicit operator List<T>(Shelf<T> a) { }

        struct Slot { int hidden; public unsafe fixed byte raw[4]; }
        interface IVisitor { void Visit(); int Depth { get; } }
        public enum Side : byte { Left = 1 << 0, [Obsolete] Right, }
    }
}
