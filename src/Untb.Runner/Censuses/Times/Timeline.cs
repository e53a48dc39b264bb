using Untb.Runner.Contract;

namespace Untb.Runner.Censuses;

/// <summary>The time of each row of a table, or of each of its columns of abundances.</summary>
internal sealed class Timeline
{
    private readonly Field? _column;
    private readonly Dictionary<string, Moment> _byText = [];

    /// <param name="table">The table.</param>
    /// <param name="layout">How it is read.</param>
    /// <param name="rows">The rows that count. One that is left out needs no time.</param>
    public Timeline(Candidates table, Layout layout, IEnumerable<Line> rows)
    {
        _column = table.Time;
        var cells = _column is null ? layout.Amounts.Select(TimeHeader.CellOf).ToList() : CellsOf(_column, rows);
        var times = cells.Count == 0 ? [] : new TimeParser(table, cells).Parse();
        foreach (var (cell, time) in cells.Zip(times))
        {
            _byText[cell.Text] = time;
        }

        OfColumns = _column is null ? times : null;
    }

    /// <summary>The time of each column of abundances, if the times are in the header.</summary>
    public IReadOnlyList<Moment>? OfColumns { get; }

    /// <summary>The different times, the earliest first.</summary>
    public List<Moment> Times => [.. _byText.Values.Distinct().OrderBy(time => time.Position)];

    /// <summary>A row's time; null if the times are in the header.</summary>
    public Moment? Of(Line row) => _column is null ? null : _byText[row[_column.Index].Text];

    /// <summary>Whether a row that was left out has a time that the others have.</summary>
    public bool Knows(Line row) => _column is not null && _byText.ContainsKey(row[_column.Index].Text);

    private static List<TimeCell> CellsOf(Field column, IEnumerable<Line> rows)
    {
        var firstRows = rows.DistinctBy(row => row[column.Index]);
        return [.. firstRows.Select(row => new TimeCell(row[column.Index], row.Number, column))];
    }
}
