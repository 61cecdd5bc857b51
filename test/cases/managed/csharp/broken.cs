namespace Shop
{
    class Broken
    {
        int noSemicolon = 1
        public int OpenProperty { get;
        void OpenBlock()
        {
            if (ready) {
            int notAField = 1;
        }
        void OpenParameters(int a,
        public int Last { get; }
    }
    class After { }
}
