using var log = Open();
var app = Build(args);
app.Map("/", () => { int inLambda = 1; });
await Run(app);
if (app.Ready) { Console.WriteLine("ready"); }
static int Twice(int x) => x * 2;

class Locals
{
    int Size { get { int inGetter = 1; return inGetter; } }
    void Walk(int a, int b)
    {
        const int first = 1, second = 2;
        (int, int) pair = (a, b);
        int[] products = { a * b, a };
        foreach (var item in products) Use(item);
        using (Stream stream = Open()) { }
        int Local(int x) { return x; }
        await Use(a);
        yield return a;
    }
}
