using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>A table with a row for each site or sample, in any form that a census can have.</summary>
internal sealed class Metadata
{
    private readonly Findings _findings;
    private readonly Columns _columns;
    private readonly Field _id;
    private readonly bool _isIdGiven;
    private readonly ILookup<string, Line> _rows;

    public Metadata(string path, string shownPath, Options data)
    {
        var by = Grouping.ColumnsOf(data);
        var sheets = CensusFile.Open(path, shownPath, Options.Empty).ConvertAll(each => each.Sheet);
        bool NamesGroups(Line row) => row.Cells.Any(cell => by.Exists(name => new CellText(name).Key == cell.Key));
        var sheet = sheets.Find(each => each.Head.Any(NamesGroups)) ?? sheets[0];
        _findings = new Findings(sheet.Name);

        // Titles and comments may stand above the header, and QIIME's own header may start with #.
        var header = sheet.Head.Where(row => row.Extent > 1).OrderByDescending(NamesGroups).ToList();
        if (header.Count == 0)
        {
            throw _findings.Refusal("metadata needs a header, a column of sample names and a column of groups");
        }

        var body = sheet.Rows.Where(row => row.Number > header[0].Number && !row.IsComment).ToList();

        // R leaves out the name above its row names.
        var isShort = body.Count > 0 && body.TrueForAll(row => row.Cells.Length == header[0].Cells.Length + 1);
        CellText[] names = isShort ? [CellText.Blank, .. header[0].Cells] : header[0].Cells;
        RequireWidth(body, names.Length);
        _columns = new Columns(names, names.Length, _findings);
        _isIdGiven = data.Has(CensusKeys.MetadataId);
        _id = _isIdGiven ? _columns.Named(data.Get(CensusKeys.MetadataId), CensusKeys.MetadataId) : _columns.All[0];
        _rows = body.Where(row => row[_id.Index].Text.Length > 0).ToLookup(row => row[_id.Index].Key);
        if (!by.Exists(Has))
        {
            _columns.Named(by[0], CensusKeys.By);
        }
    }

    public bool Has(string column) => _columns.Lookup(column) is not null;

    /// <summary>A column's name as the header has it.</summary>
    public string NameOf(string column) => _columns.Lookup(column)!.Name;

    /// <summary>The row of each sample.</summary>
    public List<Line> RowsOf(Census census)
    {
        var position = census.LabelColumns.ToList().FindIndex(name => _columns.Lookup(name) == _id);
        if (position < 0 && !_isIdGiven && census.LabelColumns.FirstOrDefault(Has) is { } shared)
        {
            throw _findings.Refusal(
                $"the census names its samples in column {shared}, which is not the first here; pass "
                    + $"--metadata-id {Shell.Quote(shared)} (metadata_id in a spec)"
            );
        }

        var names = census.Unpooled.Select(each => position < 0 ? new CellText(each.Name) : each.Labels[position]);
        var found = names.Select(name => (name.Text, Rows: RowsNamed(name))).ToList();
        var missing = found.Where(each => each.Rows.Count == 0).Select(each => each.Text).Distinct().ToList();
        if (missing.Count > 0)
        {
            var own = Spelling.List([.. _rows.Select(same => same.First()[_id.Index].Text)], 3);
            throw _findings.Refusal(
                $"it has no row for {Samples(missing)}; its column {_id} holds {own}. Add what is missing, name "
                    + "the right columns with --site and --metadata-id, or leave samples out with --skip (rows), "
                    + "--ignore (columns) or --where"
            );
        }

        if (found.Find(each => each.Rows.Count > 1) is { Rows: [var first, var second, ..] } repeated)
        {
            throw _findings.Refusal(
                $"{Samples([repeated.Text])} has a row here and on line {first.Number}; keep one",
                second.Number
            );
        }

        return found.ConvertAll(each => each.Rows[0]);
    }

    /// <summary>A column's value in each of some rows.</summary>
    public List<CellText> Values(string column, List<Line> rows)
    {
        var field = _columns.Lookup(column)!;
        var blank = rows.Where(row => Grouping.IsBlank(row[field.Index])).DistinctBy(row => row.Number).ToList();
        if (blank.Count > 0)
        {
            throw _findings.Refusal(
                $"column {field} gives no group for {Samples(blank.ConvertAll(row => row[_id.Index].Text))}; fill "
                    + "it in, or leave samples out with --skip (rows), --ignore (columns) or --where",
                blank[0].Number,
                field.Index
            );
        }

        return rows.ConvertAll(row => row[field.Index]);
    }

    private static string Samples(List<string> names) =>
        $"{(names.Count == 1 ? "sample" : "samples")} {Spelling.List(names, 8)}";

    // Case counts only where both spellings have a row.
    private List<Line> RowsNamed(CellText name)
    {
        var alike = _rows[new CellText(name.Text).Key].ToList();
        var exact = alike.FindAll(row => row[_id.Index].Text == name.Text);
        return exact.Count > 0 ? exact : alike;
    }

    private void RequireWidth(List<Line> body, int width)
    {
        foreach (var row in body.Where(row => row.Extent > width))
        {
            throw _findings.Refusal(
                $"this row has {row.Extent} cells, but the header has {width}; quote any text that holds the separator",
                row.Number
            );
        }
    }
}
