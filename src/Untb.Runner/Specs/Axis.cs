using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>One axis of the grid: plain values, or records that each have a name.</summary>
internal sealed class Axis(string name, Place place, IReadOnlyList<SpecNode> values)
{
    public const string RecordName = "name";

    private readonly HashSet<OptionKind> _kindsSet = [];

    public string Name => name;

    public Place Place => place;

    public IReadOnlyList<SpecNode> Values => values;

    /// <summary>Whether it stands for a column of `by`.</summary>
    public bool IsGroup { get; init; }

    public bool HasRecords => values[0] is SpecNode.Mapping;

    public bool IsNumeric { get; } =
        values.All(value => value is SpecNode.Scalar { Text: var text } && !double.IsNaN(Number(text)));

    public void NoteUse(OptionKind kind) => _kindsSet.Add(kind);

    /// <summary>Its column's value in each position, typed by the options that it sets.</summary>
    public IReadOnlyList<Label> Labels()
    {
        var texts = values.Select(TextOf).ToList();
        var column = new Column(Naming.OfAxis(name), TypeOf(texts)).As(ColumnRole.Label);
        return texts.ConvertAll(text => new Label(column, Parse(text, column.Type)));
    }

    private static string TextOf(SpecNode value) =>
        ((SpecNode.Scalar)((value as SpecNode.Mapping)?[RecordName] ?? value)).Text;

    private static Value Parse(string text, ColumnType type) =>
        type switch
        {
            ColumnType.Text => (Value)text,
            ColumnType.Boolean => ScalarReader.Boolean(text) is true,
            ColumnType.Real => Number(text),
            _ => (long)Math.Round(Number(text)),
        };

    private static double Number(string text) => NumberText.TryParse(text, out var number) ? number : double.NaN;

    private ColumnType TypeOf(List<string> texts)
    {
        if (HasRecords || _kindsSet.Overlaps([OptionKind.Text, OptionKind.TextFile, OptionKind.Census]))
        {
            return ColumnType.Text;
        }

        if (_kindsSet.SetEquals([OptionKind.Boolean]) && texts.All(text => ScalarReader.Boolean(text) is bool))
        {
            return ColumnType.Boolean;
        }

        if (!IsNumeric)
        {
            return ColumnType.Text;
        }

        var fitsInteger = texts.All(text => Math.Abs(Number(text)) < 1e18);
        return _kindsSet.Contains(OptionKind.Integer) && fitsInteger ? ColumnType.Integer : ColumnType.Real;
    }
}
