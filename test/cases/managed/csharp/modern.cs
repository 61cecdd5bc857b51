global using Point = (int X, int Y);

namespace Shop.Orders;

public record Order(int Id, [property: Key] List<string> Lines = null) : Entity(Id), IOrder;
public readonly record struct Price(decimal Amount);
file sealed partial class Till(ILog log) : Device(log)
{
    public required string Name { get; init; }
    string raw = """
        class NotReal { "" }
        """;
    string json = $$"""{ "a": {{Quote("}")}} }""";
    string nested = $"{(open ? "}" : $"{{{Name}")} {When:h\\:mm}", verbatim = $@"\{Name}""{{";
    int[] sizes = [1, 2];
    object file, record, async, where;
    IEnumerable<int> query =
        from size in sizes
        where size > 1
        select size;
    unsafe delegate* unmanaged[Cdecl]<int, void> callback;
    public async Task<(int, string)> RingAsync() => await Task.Run(() => { });
    public static Till operator checked +(Till a, Till b) => a;
    global::System.Int32 Total => Name switch { "}" => 1, _ => 2 };
    partial void OnRing();
}
