namespace Untb.Runner.Censuses;

/// <summary>What a column's numbers show of the file's decimal mark.</summary>
internal sealed class DecimalMarks
{
    /// <summary>Whether some number has no mark at all.</summary>
    public bool HasPlain { get; private set; }

    /// <summary>Whether one of those is 1000 or more, which shows that thousands are not grouped.</summary>
    public bool HasLarge { get; private set; }

    /// <summary>The first number that can be read with only one of the marks.</summary>
    public Example? Decisive { get; private set; }

    /// <summary>The first that can be read with either, as 1.234 can.</summary>
    public Example? Doubtful { get; private set; }

    public void Note(CellText cell, int line)
    {
        if (cell.WithPoint == cell.WithComma)
        {
            HasPlain = true;
            HasLarge |= cell.WithPoint >= 1000;
        }
        else if (double.IsNaN(cell.WithPoint) != double.IsNaN(cell.WithComma))
        {
            Decisive ??= new Example(cell, line);
        }
        else if (cell.IsNumber)
        {
            Doubtful ??= new Example(cell, line);
        }
    }

    public sealed record Example(CellText Cell, int Line);
}
