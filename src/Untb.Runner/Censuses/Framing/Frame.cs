using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>A sheet's table with named columns, after its filters. One pass has shown what each column holds.</summary>
internal sealed class Frame
{
    private const int SampleRows = 3000;
    private const int SampleCells = 500_000;
    private const int TailRows = 8;

    private readonly Heading _heading;
    private readonly List<Condition> _conditions = [];
    private readonly Predicate<Line>? _isOfRank;
    private readonly List<Line> _sample = [];

    public Frame(Sheet sheet, Options options)
    {
        Sheet = sheet;
        Findings = new Findings(sheet.Name);
        foreach (var warning in sheet.Warnings)
        {
            Findings.Warn(warning);
        }

        bool? hasHeader = options.Has(CensusKeys.Header) ? options.Get(CensusKeys.Header) : null;
        hasHeader ??= options.Find(CensusKeys.Time) == TimeHeader.Name ? true : null;
        _heading = HeaderFinder.Find(sheet, hasHeader, Findings);
        var width = _heading.Names?.Length ?? _heading.Body(sheet.Rows).Max(row => row.Extent);
        Columns = new Columns(_heading.Names, width, Findings);
        Format = KnownFormats.Match(Columns);
        foreach (var text in (options.Find(CensusKeys.Where) ?? []).SelectMany(Condition.Split))
        {
            _conditions.Add(new Condition(text, name => Columns.Named(name, CensusKeys.Where), Findings));
        }

        foreach (var filter in Format?.Filters ?? [])
        {
            if (Columns.Find(filter.Column) is { } field && !Filtered.Contains(field))
            {
                _conditions.Add(new Condition($"{field.Name}{filter.Test}", _ => field, Findings));
            }
        }

        _isOfRank = Lineages.OneRank(sheet, _heading, Findings);
        Survey(width);

        // A few formats show only in their values.
        Format = KnownFormats.Match(Columns);
    }

    public Sheet Sheet { get; }

    /// <summary>What framing found. Each reading goes on from a copy.</summary>
    public Findings Findings { get; }

    public Columns Columns { get; }

    public KnownFormat? Format { get; }

    public bool HasHeader => _heading.Names is not null;

    public int RowCount { get; private set; }

    /// <summary>The rows of data, read afresh.</summary>
    public IEnumerable<Line> Rows =>
        RowCount == _sample.Count
            ? _sample
            : _heading.Body(Sheet.Rows).Where(row => !_heading.IsRepeat(row) && Passes(row));

    /// <summary>The rows that a filter left out, read afresh.</summary>
    public IEnumerable<Line> RejectedRows =>
        _conditions.Count == 0 ? [] : _heading.Body(Sheet.Rows).Where(row => !_heading.IsRepeat(row) && !Passes(row));

    /// <summary>The first few thousand of them and the last few, which is all of most tables.</summary>
    public IReadOnlyList<Line> Sample => _sample;

    /// <summary>The columns that a filter tests.</summary>
    public IEnumerable<Field> Filtered => _conditions.Select(condition => condition.Field);

    /// <summary>The share of the sample's rows that differ from all before them in these columns.</summary>
    public double Distinctness(IReadOnlyList<Field> key) =>
        _sample.DistinctBy(row => KeyOf(row, key)).Count() / (double)_sample.Count;

    /// <summary>What is the same for the rows that agree in these columns.</summary>
    public static string KeyOf(Line row, IReadOnlyList<Field> key) =>
        key is [var only] ? row[only.Index].Key : string.Join('\0', key.Select(field => row[field.Index].Key));

    /// <summary>A column's different values in the sample, without the missing ones.</summary>
    public List<string> LabelsOf(Field field) =>
        [
            .. _sample
                .Select(row => row[field.Index])
                .Where(cell => !cell.IsMissing)
                .DistinctBy(cell => cell.Key)
                .Select(cell => cell.Text),
        ];

    private bool Passes(Line row)
    {
        foreach (var condition in _conditions)
        {
            if (!condition.Holds(row[condition.Field.Index], row.Number))
            {
                return false;
            }
        }

        return _isOfRank?.Invoke(row) ?? true;
    }

    private void Survey(int width)
    {
        var fields = Columns.All.ToArray();
        var named = HasHeader ? Array.FindLastIndex(fields, field => field.Name.Length > 0) + 1 : width;
        var room = Math.Clamp(SampleCells / Math.Max(1, width), 20, SampleRows);
        var tail = new Queue<Line>();
        var repeats = 0;
        var shortRows = 0;
        Line? firstShort = null;
        foreach (var row in _heading.Body(Sheet.Rows, Findings))
        {
            if (_heading.IsRepeat(row))
            {
                repeats++;
                continue;
            }

            if (!Passes(row))
            {
                continue;
            }

            if (row.Cells.Length > width && row.Extent > width)
            {
                throw Findings.Refusal(
                    $"this row has {Plural.Of(row.Extent, "cell")}, but the header has {width}; "
                        + "quote any name or number that "
                        + "holds the separator",
                    row.Number
                );
            }

            if (row.Cells.Length < named && row.Cells.Length > 1)
            {
                shortRows++;
                firstShort ??= row;
            }

            for (var column = 0; column < fields.Length; column++)
            {
                fields[column].Note(row[column], row.Number);
            }

            RowCount++;
            if (RowCount <= room)
            {
                _sample.Add(row);
            }
            else
            {
                tail.Enqueue(row);
                if (tail.Count > TailRows)
                {
                    tail.Dequeue();
                }
            }
        }

        _sample.AddRange(tail);
        Findings.Drop(repeats, "repeated header");
        foreach (var condition in _conditions)
        {
            condition.Check();
            Findings.Drop(condition.Rejected, "row", $"without {condition.Text}");
        }

        if (RowCount == 0)
        {
            throw Findings.Refusal("it has a header but no rows; give a file of counts");
        }

        if (firstShort is { } example)
        {
            Findings.Warn(
                $"this row has only {example.Cells.Length} of {width} cells, and the rest were taken as blank "
                    + $"({Plural.Of(shortRows, "such row")}); check that none is missing",
                example.Number
            );
        }
    }
}
