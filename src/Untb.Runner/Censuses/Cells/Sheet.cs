using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>
/// The cells of a file or worksheet, before any meaning is given to them. Its rows are read afresh for each pass and
/// not kept, so that memory follows the census rather than the file.
/// </summary>
/// <param name="name">The file, and the sheet if there are several, as messages show them.</param>
/// <param name="read">Reads its rows from the top.</param>
internal sealed class Sheet(string name, Func<IEnumerable<Line>> read)
{
    private const int HeadRows = 300;
    private const int HeadCells = 2_000_000;

    public string Name => name;

    /// <summary>The rows that are not blank.</summary>
    public IEnumerable<Line> Rows => Head.Count < HeadRows && IsSmall(Head) ? Head : Stream();

    /// <summary>The first of them, by which its form is told.</summary>
    public IReadOnlyList<Line> Head => field ??= ReadHead();

    /// <summary>The character between cells, if it was text with several to a line.</summary>
    public char? Separator { get; init; }

    /// <summary>Whether the format itself says that the first row holds names.</summary>
    public bool HasHeader { get; init; }

    /// <summary>Whether it was rewritten as records of a sample, a species and a count, so is nothing else.</summary>
    public bool IsRecords { get; init; }

    /// <summary>Whether the format holds numbers as numbers, so that the decimal mark is a point.</summary>
    public bool IsTyped { get; init; }

    /// <summary>What the format could not deliver faithfully.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The lineage of each species, where the format keeps those apart from the table.</summary>
    public Dictionary<string, string> Lineages { get; init; } = [];

    public static void RequireCells(double cells, string shownPath)
    {
        if (cells > Limits.CensusCells)
        {
            throw new UserException(
                $"{shownPath}: the table is past the limit of {Limits.CensusCells:n0} cells; split it, or save it "
                    + "with a row for each count that is not zero"
            );
        }
    }

    /// <summary>The same sheet with its rows changed.</summary>
    public Sheet Rewritten(Func<IEnumerable<Line>, IEnumerable<Line>> change, bool? hasHeader = null) =>
        new(name, () => change(Rows))
        {
            Separator = Separator,
            HasHeader = hasHeader ?? HasHeader,
            IsTyped = IsTyped,
            Warnings = Warnings,
            Lineages = Lineages,
        };

    /// <summary>The same sheet as records under a header, in place of its rows.</summary>
    public Sheet AsRecords(Func<IEnumerable<Line>> records) =>
        new(name, records)
        {
            Separator = Separator,
            HasHeader = true,
            IsRecords = true,
            IsTyped = IsTyped,
            Warnings = Warnings,
            Lineages = Lineages,
        };

    private static bool IsSmall(IEnumerable<Line> rows) => rows.Sum(row => (long)row.Cells.Length) < HeadCells;

    private List<Line> ReadHead()
    {
        List<Line> head = [];
        long cells = 0;
        foreach (var row in Stream())
        {
            head.Add(row);
            cells += row.Cells.Length;
            if (head.Count == HeadRows || (cells >= HeadCells && head.Count >= 10))
            {
                break;
            }
        }

        return head;
    }

    private IEnumerable<Line> Stream()
    {
        long cells = 0;
        foreach (var row in read())
        {
            cells += row.Cells.Length;
            RequireCells(cells, name);
            if (!row.IsBlank)
            {
                yield return row;
            }
        }
    }
}
