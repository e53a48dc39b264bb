using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>The tables and columns that a spec will have, against which its other names are checked.</summary>
internal sealed class TableCatalogue(DatasetShape shape, IReadOnlyList<Axis> axes, Registry registry)
{
    private readonly OrderedDictionary<string, TableSchema> _tables = [];
    private readonly HashSet<string> _derived = [];

    /// <summary>The tables so far, with their columns named as in the files.</summary>
    public IReadOnlyList<TableSchema> Published => [.. _tables.Values.Select(Naming.Publish)];

    /// <summary>The tables whose columns cannot be checked before a run.</summary>
    public IEnumerable<string> WithUnknownColumns =>
        _tables.Values.Where(table => table.HasUnknownColumns).Select(table => table.Name);

    public void Add(Step step, Options? options, bool isCalibrated)
    {
        // A sweep's rows each stand for a whole line of the grid.
        var followed = step.Scope == Scope.Sweep ? options?.Find(SweepAnalysis.Along) : null;
        var leading = Leading(axes.Where(axis => axis.Name != followed));
        if (isCalibrated && step is not Analysis { Inputs: [] })
        {
            leading.Add(Identity.Solution);
        }

        leading.AddRange(shape.LabelsAt(step.Scope));

        foreach (var table in options is null ? step.PublishedTables : step.TablesFor(options, registry))
        {
            if (options is null && _tables.ContainsKey(table.Name))
            {
                continue;
            }

            var known = _tables.GetValueOrDefault(table.Name)?.Columns ?? [];
            var columns = known.Concat(leading).Concat(table.Columns).DistinctBy(column => column.Name);
            _tables[table.Name] = table with { Columns = [.. columns] };
        }
    }

    public void AddOverview(IReadOnlyList<Analysis> analyses)
    {
        if (Overview.For(analyses, shape) is { Schema: var own } overview)
        {
            _tables[own.Name] = own with { Columns = [.. Leading(axes), .. overview.Labels, .. own.Columns] };
        }
    }

    public void AddDerived(TableSchema table)
    {
        _tables[table.Name] = table;
        _derived.Add(table.Name);
    }

    public void AddWithUnknownColumns(string name)
    {
        _tables.TryAdd(name, new TableSchema(name, "", [Column.Text("unknown", "")]));
        _tables[name] = _tables[name] with { HasUnknownColumns = true };
    }

    /// <summary>Says which of our columns an axis displaces, and refuses a clash of two of the user's names.</summary>
    public void CheckAxisNames(Problems problems)
    {
        foreach (var (index, axis) in axes.Index())
        {
            bool Clashes(string name) => name.Equals(axis.Name, StringComparison.OrdinalIgnoreCase);
            if (axes.Take(index).Any(other => Clashes(other.Name)))
            {
                problems.Add(
                    axis.Place,
                    axis.IsGroup
                        ? $"by names '{axis.Name}', which is also an axis; rename the axis"
                        : $"axis '{axis.Name}' has the name of another axis, but for its case; rename the axis"
                );
                continue;
            }

            foreach (var table in _tables.Values.Select(Naming.Publish))
            {
                var displaced = table.Columns.Where(each => each.Name != Naming.Plain(each.DeclaredName!));
                foreach (var column in displaced.Where(each => Clashes(Naming.Plain(each.DeclaredName!))))
                {
                    ReportClash(axis, table, column, problems);
                }
            }
        }
    }

    public IEnumerable<OptionProblem> Check(Options options, IEnumerable<(Option Key, string Column)> columnsUsed)
    {
        var name = options.Get(ExpectationKeys.Table);
        if (!_tables.TryGetValue(name, out var declared))
        {
            var hint = Spelling.Hint(name, _tables.Keys);
            return [new(ExpectationKeys.Table, $"is '{name}', which this spec does not write; {hint}")];
        }

        var leading = _derived.Contains(name) ? [] : axes;
        return declared.HasUnknownColumns ? [] : CheckColumns(Naming.Publish(declared), options, columnsUsed, leading);
    }

    /// <summary>The same for the columns alone. A table with unknown columns gets this when the run ends.</summary>
    public static IEnumerable<OptionProblem> CheckColumns(
        TableSchema table,
        Options options,
        IEnumerable<(Option Key, string Column)> columnsUsed,
        IReadOnlyList<Axis> axes
    )
    {
        var name = table.Name;
        var judged = options.Has(ExpectationKeys.Overlaps) ? options.Get(ExpectationKeys.Column) : null;
        if (judged is not null && table.Has(judged) && table.BoundsOf(judged) is null)
        {
            return [new(ExpectationKeys.Overlaps, $"needs an interval, which '{judged}' lacks; use between")];
        }

        var columns = table.Columns.Select(column => column.Name);
        return columnsUsed
            .Where(use => !table.Has(use.Column) && axes.All(axis => axis.Name != use.Column))
            .Select(use => new OptionProblem(
                use.Key,
                $"needs a column '{use.Column}', which table '{name}' lacks; {Spelling.Hint(use.Column, columns)}"
            ));
    }

    private static List<Column> Leading(IEnumerable<Axis> axes) =>
        [.. axes.Select(axis => Column.Text(Naming.OfAxis(axis.Name), "").As(ColumnRole.Label))];

    private static void ReportClash(Axis axis, TableSchema table, Column column, Problems problems)
    {
        var noun = axis.IsGroup ? "grouping column" : "axis";
        var clash = $"{noun} '{axis.Name}' has the name of";
        var isAdded = column.Role == ColumnRole.Label || column.DeclaredName != Naming.Plain(column.DeclaredName!);
        if (table.IsUsers && !isAdded)
        {
            problems.Add(axis.Place, $"{clash} a column of table '{table.Name}'; rename the {noun}");
            return;
        }

        var owner = isAdded ? "a column that untb adds" : $"a column of table '{table.Name}'";
        problems.Warn(axis.Place, $"{clash} {owner}, which is therefore written as '{column.Name}'");
    }
}
