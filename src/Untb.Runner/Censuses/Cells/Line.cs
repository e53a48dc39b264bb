namespace Untb.Runner.Censuses;

/// <summary>A row of a sheet, with its line number.</summary>
internal readonly record struct Line(int Number, CellText[] Cells)
{
    /// <summary>Whether it starts with a # that is no part of #N/A or of a spreadsheet's error.</summary>
    public bool IsComment => Cells[0].Text.StartsWith('#') && !Cells[0].IsMissing && !IsError(Cells[0].Text);

    /// <summary>How far its last filled cell reaches.</summary>
    public int Extent => Array.FindLastIndex(Cells, cell => cell.Text.Length > 0) + 1;

    public bool IsBlank => Array.TrueForAll(Cells, cell => cell.Text.Length == 0);

    public CellText this[int column] => column < Cells.Length ? Cells[column] : CellText.Blank;

    public static Line Of(int number, params IEnumerable<string> texts) =>
        new(number, [.. texts.Select(text => new CellText(text))]);

    private static bool IsError(string text) => text is "#DIV/0!" or "#REF!" or "#VALUE!" or "#NAME?" or "#NUM!";
}
