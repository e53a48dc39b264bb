namespace Untb.Runner.Tables;

/// <summary>A typed value that says what some rows are about: a grid axis, a replicate, a draw or a sample.</summary>
public readonly record struct Label
{
    internal Label(Column column, Value value) => (Column, Value) = (column, value);

    /// <summary>Its name, such as `sample`.</summary>
    public string Name => Naming.Plain(Column.Name);

    /// <summary>Its value.</summary>
    public Value Value { get; }

    internal Column Column { get; }

    /// <summary>Such as "replicate=3".</summary>
    public override string ToString() => $"{Name}={Value.ToString(6)}";

    internal static string Join(IEnumerable<Label> labels) => string.Join(", ", labels);
}
