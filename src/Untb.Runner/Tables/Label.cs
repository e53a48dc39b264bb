namespace Untb.Runner.Tables;

/// <summary>A column with one value that says whose rows these are: a grid axis, a sample, a replicate.</summary>
internal readonly record struct Label(Column Column, Value Value)
{
    public static string Join(IEnumerable<Label> labels) => string.Join(", ", labels);

    public override string ToString() => $"{Naming.Plain(Column.Name)}={Value.ToString(6)}";
}
