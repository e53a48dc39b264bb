namespace Untb.Runner.Censuses;

/// <summary>A cell that should hold a time, with its place for messages.</summary>
internal sealed record TimeCell(CellText Cell, int? Line, Field Column)
{
    public string Text => Cell.Text;

    public override string ToString() => $"'{SafeText.Shortened(Text)}'{(Line is null ? "" : $" on line {Line}")}";
}
