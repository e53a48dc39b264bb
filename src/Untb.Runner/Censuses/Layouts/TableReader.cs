using Untb.Runner.Settings;
using static Untb.Runner.Censuses.Frame;
using static Untb.Runner.Censuses.Vocabulary;

namespace Untb.Runner.Censuses;

/// <summary>Reads a table's rows under one layout, and warns of whatever could make J or S wrong.</summary>
internal sealed class TableReader(Sheet sheet, Frame frame, Layout layout, Options options)
{
    private static readonly CellText All = new(CensusSample.All);

    private readonly Findings _findings = frame.Findings;
    private readonly SampleBuilder _builder = new();
    private readonly Dictionary<CellText, bool> _totals = [];

    public Census Read()
    {
        var unique = frame.Named(options, CensusKeys.Unique);
        CheckColumns(unique);
        var amounts = new AmountReader(sheet, frame, layout.Amounts, options);
        var rows = OnePerIndividual(WithoutTotals(frame.Rows), unique);
        var isNamed = layout.Species.Count > 0 && rows.Exists(row => !Label(row, layout.Species).IsMissing);
        var columns = layout
            .Amounts.Select(field =>
                layout.Name switch
                {
                    Layout.SiteRows => _builder.Species(
                        field.Name.Length > 0 ? field.Header : new CellText($"column {field}")
                    ),
                    Layout.SpeciesRows when layout.Amounts.Count > 1 => _builder.Sample(
                        field.Name.Length > 0 ? field.Header : new CellText($"{field}")
                    ),
                    _ => -1,
                }
            )
            .DefaultIfEmpty(-1)
            .ToArray();
        List<int> unnamed = [];
        foreach (var (position, row) in rows.Index())
        {
            var name = layout.Species.Count > 0 ? Label(row, layout.Species) : CellText.Blank;
            if (isNamed && name.IsMissing)
            {
                unnamed.AddRange(
                    layout.Amounts.Count == 0 || layout.Amounts.Any(field => amounts.Read(row, field) > 0)
                        ? [row.Number]
                        : []
                );
            }
            else if (layout.Name == Layout.SiteRows)
            {
                var sample = _builder.Sample(
                    layout.Sites.Count > 0 ? Label(row, layout.Sites)
                    : rows.Count > 1 ? new CellText($"{position + 1}")
                    : All
                );
                for (var index = 0; index < columns.Length; index++)
                {
                    _builder.Add(sample, columns[index], amounts.Read(row, layout.Amounts[index]));
                }
            }
            else
            {
                var species = _builder.Species(isNamed ? name : null);
                for (var index = 0; index < columns.Length; index++)
                {
                    var sample =
                        columns[index] >= 0
                            ? columns[index]
                            : _builder.Sample(layout.Sites.Count > 0 ? Label(row, layout.Sites) : All);
                    _builder.Add(
                        sample,
                        species,
                        layout.Amounts.Count == 0 ? 1 : amounts.Read(row, layout.Amounts[index])
                    );
                }
            }
        }

        Report(unnamed, amounts.Missing);
        return _builder.Build(layout.ToString(), options.Get(CensusKeys.Pool), amounts.FirstFraction, _findings);
    }

    private static bool IsSumOfOthers(IReadOnlyList<double> values) =>
        values.Where(value => !double.IsNaN(value)).ToList() is [.. var others, var last] && last == others.Sum();

    private CellText Label(Sheet.Line row, IReadOnlyList<Field> fields) =>
        fields.Count == 1
            ? row[fields[0].Index]
            : sheet.Intern(string.Join(' ', fields.Select(field => row[field.Index].Text)));

    private List<Sheet.Line> WithoutTotals(List<Sheet.Line> rows)
    {
        List<Field> labels =
        [
            .. layout.Species.Concat(layout.Sites).Union(frame.Fields.Take(1).Except(layout.Amounts)),
        ];
        bool IsTotalCell(CellText cell) =>
            cell.IsWord && (_totals.TryGetValue(cell, out var known) ? known : _totals[cell] = IsTotal(cell));
        var kept = rows.FindAll(row => !labels.Exists(field => IsTotalCell(row[field.Index])));
        if (
            layout.Amounts.Count > 0
            && kept.Count == rows.Count
            && kept.Count > 2
            && layout.Amounts.Any(field => kept[^1][field.Index].Number > 0)
            && layout.Amounts.All(field =>
                IsSumOfOthers([.. kept.Select(row => row[field.Index].IsMissing ? 0 : row[field.Index].Number)])
            )
        )
        {
            if (labels.Count > 0 && labels.TrueForAll(field => kept[^1][field.Index].IsMissing))
            {
                kept.RemoveAt(kept.Count - 1);
            }
            else if (kept.Count * layout.Amounts.Count > 5)
            {
                _findings.Warn(
                    "this last row is the sum of the others, and was counted; if it is a total, name it Total or remove it",
                    kept[^1].Number
                );
            }
        }

        _findings.Drop(rows.Count - kept.Count, "totals row");
        if (
            layout.Amounts.Count > 2
            && kept.Count > 1
            && kept.TrueForAll(row =>
                IsSumOfOthers([
                    .. layout.Amounts.Select(field => row[field.Index].IsMissing ? 0 : row[field.Index].Number),
                ])
            )
        )
        {
            _findings.Warn(
                $"column {layout.Amounts[^1]} is the sum of the others, and was counted; if it is a total, pass {Findings.Flag("ignore", $"{layout.Amounts[^1]}")}"
            );
        }

        return kept;
    }

    private List<Sheet.Line> OnePerIndividual(List<Sheet.Line> rows, List<Field> unique)
    {
        if (unique.Count == 0)
        {
            return rows;
        }

        Dictionary<CellText, Sheet.Line> firsts = [];
        var kept = rows.FindAll(row => Label(row, unique) is var tag && (tag.IsMissing || firsts.TryAdd(tag, row)));
        List<Field> labels = [.. layout.Species, .. layout.Sites];
        if (
            rows.Find(row =>
                firsts.TryGetValue(Label(row, unique), out var first)
                && labels.Exists(field => first[field.Index].Key != row[field.Index].Key)
            ) is
            { Cells: not null } clash
        )
        {
            _findings.Warn(
                $"{unique[0]} {Label(clash, unique).Text} is used before for another species or sample, and only its first row counts; if it is unique only within a plot, name both columns",
                clash.Number
            );
        }

        _findings.Drop(rows.Count - kept.Count, "row", $"that repeat a {string.Join(" and ", unique)}");
        return kept;
    }

    private void CheckColumns(List<Field> unique)
    {
        var unused = frame
            .Fields.Except(
                layout.Species.Concat(layout.Sites).Concat(layout.Amounts).Concat(unique).Concat(frame.Filtered)
            )
            .ToList();
        if (unused.Count > 0)
        {
            _findings.Dropped.Add(
                $"{(unused.Count == 1 ? "column" : "columns")} {Spelling.List([.. unused.Select(field => field.ToString())], 5)}"
            );
        }

        if (
            layout.Amounts.Count > 1
            && layout.Amounts.Where(field => field.Role is Role.Covariate or Role.Individual).ToList()
                is [_, ..] covariates
        )
        {
            var advice =
                $"by its name, column {string.Join(" and ", covariates)} holds no abundances; leave it out with {Findings.Flag("ignore", string.Join(',', covariates))}";
            _findings.Warn(
                options.Get(CensusKeys.Layout) == Layout.Auto
                    ? throw _findings.Refusal($"{advice}, or keep it with --layout {layout.Name}")
                    : advice
            );
        }

        if (
            layout.Amounts.Count > 0
            && unused.Find(field => field is { Role: Role.Unknown, Numbers: > 0, IsNumeric: false }) is { } mixed
            && layout.Name is Layout.SiteRows or Layout.SpeciesRows
        )
        {
            _findings.Warn(
                $"column {mixed} holds more text than numbers, and was left out; if it holds abundances, correct it"
            );
        }

        if (layout.Name != Layout.Individuals)
        {
            return;
        }

        if (
            unused.Find(field => Simplified(field.Name).EndsWith("status", StringComparison.Ordinal)) is { } status
            && frame.ValuesOf(status) is [var first, _, ..] states
        )
        {
            _findings.Warn(
                $"column {status} holds {Spelling.List(states, 6)}, and every row was counted, dead trees too; to choose, pass {Findings.Flag("where", $"{status}={first}")}"
            );
        }

        if (
            unique.Count == 0
            && unused.Find(field =>
                Simplified(field.Name) is "tag" or "treeid" or "tree" or "treetag" or "individual" or "individualid"
            )
                is { } tag
            && frame.Rows.DistinctBy(row => row[tag.Index]).Count() < frame.Rows.Count
        )
        {
            _findings.Warn(
                $"column {tag} repeats, so a tree with several stems was counted several times; to count it once, pass {Findings.Flag("unique", $"{tag}")}"
            );
        }
    }

    private void Report(List<int> unnamed, int missing)
    {
        _findings.Drop(missing, "missing value");
        _findings.Drop(unnamed.Count, "row", "without a species");
        if (unnamed.Count > 0)
        {
            _findings.Warn(
                $"this row has no species, and was left out ({Findings.Counted(unnamed.Count, "such row")}); name the species to count it",
                unnamed[0]
            );
        }

        if (_builder.Respelled is var (first, second))
        {
            _findings.Warn(
                $"'{SafeText.Shortened(first)}' and '{SafeText.Shortened(second)}' differ only in case or spacing, and were taken as one species"
            );
        }

        if (layout.Name != Layout.Individuals && _builder.Repeated is (var name, > 0 and var count))
        {
            _findings.Warn(
                $"species {SafeText.Shortened(name ?? "")} is repeated within a sample, and its amounts were summed ({Findings.Counted(count, "such repeat")}); if they are different samples, use --site or --where"
            );
        }
    }
}
