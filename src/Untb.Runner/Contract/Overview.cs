using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>
/// The table for the paper: the size, main estimates and p-values of each sample of a census, or else of each group.
/// It only joins other tables, so it is no step and has no cache entry.
/// </summary>
internal sealed class Overview
{
    public const string Name = "overview";

    private readonly List<Pick> _picks = [];
    private readonly Column[] _sizes;

    private Overview(IReadOnlyList<Analysis> analyses, bool hasFractions)
    {
        var contributing = analyses.Where(step => step.Highlights.Count > 0 || step.Test is not null).ToList();
        IsBySample = contributing.Count == 0 || contributing.Exists(step => step.Scope == Scope.Sample);
        contributing.RemoveAll(step => IsBySample != (step.Scope == Scope.Sample));
        _sizes =
        [
            .. IsBySample ? Array.Empty<Column>() : [Column.Integer("samples", "The number of samples.")],
            new("individuals", hasFractions ? ColumnType.Real : ColumnType.Integer, "J."),
            Column.Integer("richness", "S."),
        ];
        foreach (var step in contributing.OrderByDescending(step => step.Highlights.Count))
        {
            AddEstimates(step);
        }

        foreach (var step in contributing.Where(step => step.Test is not null))
        {
            AddPValues(step.Name, step.Test!);
        }

        var subject = IsBySample ? "One sample" : "The census, or one of its groups";
        Column[] columns = [.. _sizes, .. _picks.Select(pick => pick.Column)];
        Schema = new TableSchema(Name, $"{subject}, with the main results of the other tables.", columns);
        if (contributing.TrueForAll(step => !step.IsPlugin || step.PublishedTables.All(table => table.IsShareable)))
        {
            Schema = Schema.FreeOfRawData();
        }
    }

    public bool IsBySample { get; }

    /// <summary>Without the labels that lead it.</summary>
    public TableSchema Schema { get; }

    /// <summary>Null for replicates, which have no one value, and where a plug-in has a table of this name.</summary>
    public static Overview? For(IReadOnlyList<Analysis> analyses, DatasetShape shape, bool hasFractions = false) =>
        shape is { Source: SourceKind.Data, IsRepeated: false }
        && !analyses.SelectMany(step => step.Tables).Any(table => table.Name == Name)
            ? new Overview(analyses, hasFractions)
            : null;

    /// <summary>Joins the results to what the analyses saw in each cell.</summary>
    public Table Fill(IEnumerable<(IReadOnlyList<Label> Labels, Dataset Census)> cells, Results results)
    {
        List<Column> labels = [.. results.Axes, .. IsBySample ? [Identity.Sample] : Array.Empty<Column>()];
        var sources = _picks.DistinctBy(pick => pick.Table).ToDictionary(
            pick => pick.Table,
            pick => (results.Find(pick.Table)?.Rows ?? [])
                .Where(pick.IsWanted)
                .ToLookup(row => string.Join('\0', labels.Select(label => row[label.Name])))
        );
        var table = new Table(Schema with { Columns = [.. labels, .. Schema.Columns] });
        foreach (var (leading, sizes) in cells.SelectMany(cell => Subjects(cell.Labels, cell.Census)))
        {
            var key = string.Join('\0', leading);
            Value ValueOf(Pick pick) => sources[pick.Table][key].Select(row => row[pick.Source]).FirstOrDefault();
            table.Add([.. leading, .. sizes, .. _picks.Select(ValueOf)]);
        }

        return table;
    }

    private IEnumerable<(Value[] Labels, Value[] Sizes)> Subjects(IReadOnlyList<Label> cell, Dataset census)
    {
        Value Total(IEnumerable<double> amounts) =>
            _sizes[^2].Type == ColumnType.Real ? amounts.Sum() : (Value)(long)amounts.Sum();
        Value[] labels = [.. cell.Select(label => label.Value)];
        if (IsBySample)
        {
            return census.Samples.Select<Sample, (Value[], Value[])>(sample =>
                ([.. labels, sample.Name], [Total(sample.Amounts), sample.Amounts.Count])
            );
        }

        var richness = census.CanMatchSpecies ? census.Species.Count : Value.Missing;
        return [(labels, [census.Samples.Count, Total(census.Samples.SelectMany(each => each.Amounts)), richness])];
    }

    // The first step to give an estimate keeps its plain name, and any other's is prefixed with the step's.
    private void AddEstimates(Analysis step)
    {
        var table = step.HighlightedTable;
        foreach (var name in step.Highlights)
        {
            var prefix = _picks.Exists(pick => pick.Column.Name == name) ? $"{step.Name}_" : "";
            foreach (var column in table.Columns.Where(each => each.Name == name || each.RefersTo == name))
            {
                var description = $"From `{table.Name}`. {column.Description}";
                var refersTo = column.RefersTo is null ? null : prefix + column.RefersTo;
                var own = column with { Name = prefix + column.Name, Description = description, RefersTo = refersTo };
                _picks.Add(new Pick(table.Name, column.Name, own, _ => true));
            }
        }
    }

    private void AddPValues(string step, HypothesisTest test)
    {
        if (test.PValue is not { } p)
        {
            return;
        }

        void Add(Column source, string name, string? refersTo = null)
        {
            var own = source with { Name = $"{step}_{name}", RefersTo = refersTo };
            _picks.Add(new Pick(test.Table.Name, source.Name, own, test.IsDecision));
        }

        Add(p, "p_value", p.RefersTo is null ? null : $"{step}_replicates");
        Add(HypothesisTest.Adjusted, "p_adjusted");
        if (p.RefersTo is { } replicates && test.Table.Find(replicates) is { } count)
        {
            Add(count, "replicates");
        }
    }

    // One of its columns, and where that comes from.
    private sealed record Pick(string Table, string Source, Column Column, Func<Row, bool> IsWanted);
}
