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
    private readonly Scope _scope;

    private Overview(IReadOnlyList<Analysis> analyses, DatasetShape shape, bool hasFractions)
    {
        var contributing = analyses.Where(step => step.Highlights.Count > 0 || step.Test is not null).ToList();
        _scope = contributing.Select(step => step.Scope).DefaultIfEmpty(Scope.Sample).Min();
        Labels = [.. shape.LabelsAt(_scope)];
        contributing.RemoveAll(step => !shape.LabelsAt(step.Scope).SequenceEqual(Labels));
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

        var subject = _scope switch
        {
            Scope.Sample => "One sample",
            Scope.Series => "One site through time",
            _ => Labels.Count > 0 ? "The samples of one time" : "The census, or one of its groups",
        };
        Column[] columns = [.. _sizes, .. _picks.Select(pick => pick.Column)];
        Schema = new TableSchema(Name, $"{subject}, with the main results of the other tables.", columns);
        if (contributing.TrueForAll(step => !step.IsUsers || step.PublishedTables.All(table => table.IsShareable)))
        {
            Schema = Schema.FreeOfRawData();
        }
    }

    /// <summary>The labels that follow the grid's axes.</summary>
    public IReadOnlyList<Column> Labels { get; }

    /// <summary>Without the labels that lead it.</summary>
    public TableSchema Schema { get; }

    private bool IsBySample => _scope == Scope.Sample;

    /// <summary>Null for replicates, which have no one value, and where a plug-in has a table of this name.</summary>
    public static Overview? For(IReadOnlyList<Analysis> analyses, DatasetShape shape, bool hasFractions = false) =>
        shape is { Source: SourceKind.Data, IsRepeated: false }
        && !analyses.SelectMany(step => step.Tables).Any(table => table.Name == Name)
            ? new Overview(analyses, shape, hasFractions)
            : null;

    /// <summary>The table and column that one of its columns is copied from; null for a label or a size.</summary>
    public (string Table, string Column)? SourceOf(string column) =>
        _picks.Find(pick => pick.Column.Name == column) is { } pick ? (pick.Table, pick.Source) : null;

    /// <summary>Joins the results to what the analyses saw in each cell.</summary>
    public Table Fill(IEnumerable<(IReadOnlyList<Label> Labels, Dataset Census)> cells, Results results)
    {
        List<Column> labels = [.. results.Axes, .. Labels];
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
        foreach (var part in census.Parts(_scope))
        {
            // Under a grid, only some cells' samples may have times.
            Value ValueOf(Column column) => part.Labels.FirstOrDefault(each => each.Column.Name == column.Name).Value;
            Value[] labels = [.. cell.Select(label => label.Value), .. Labels.Select(ValueOf)];
            var total = Total(part.Samples.SelectMany(each => each.Amounts));
            yield return IsBySample
                ? (labels, [total, part.Samples[0].Amounts.Count])
                : (labels, [part.Samples.Count, total, part.CanMatchSpecies ? part.Species.Count : Value.Missing]);
        }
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
                _picks.Add(new Pick(table.Name, column.Name, own, step.IsHighlighted));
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
