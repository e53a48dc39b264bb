using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>The tables and columns that a spec will have, against which its other names are checked.</summary>
internal sealed class TableCatalogue(SourceKind source, IReadOnlyList<Axis> axes, Registry registry)
{
    private readonly OrderedDictionary<string, HashSet<string>> _own = [],
        _leading = [];

    private readonly Dictionary<string, TableSchema> _declared = [];

    private IEnumerable<string> AxisNames => axes.Select(axis => axis.Name);

    public void Add(Step step, Options? options, bool isCalibrated)
    {
        string[] community = source == SourceKind.Data ? [Identity.Sample.Name] : [Identity.Replicate.Name];
        string[] solution = isCalibrated && step is not Analysis { Inputs: [] } ? [Identity.Solution.Name] : [];
        var tables = options is null ? step.PublishedTables : step.TablesFor(options, registry);
        foreach (var table in tables)
        {
            _declared.TryAdd(table.Name, table);
            if (_own.TryAdd(table.Name, []))
            {
                _leading[table.Name] = [.. AxisNames, .. solution];
            }

            var columns = table.Columns.Select(column => column.GivesWay ? column.Beside(AxisNames) : column);
            _own[table.Name].UnionWith(columns.Select(column => column.Name));
            _leading[table.Name].UnionWith(step.Scope <= Scope.Dataset ? community : []);
        }
    }

    // DuckDB, Spark and spreadsheets do not tell names apart by case.
    public void CheckAxisNames(Problems problems)
    {
        foreach (var axis in axes)
        {
            if (OwnerOfName(axis) is { } owner)
            {
                problems.Add(axis.Place, $"axis '{axis.Name}' has the name of {owner}; rename the axis");
            }
        }
    }

    public IEnumerable<OptionProblem> Check(Options options, IEnumerable<(Option Key, string Column)> columnsUsed)
    {
        var table = options.Get(ExpectationKeys.Table);
        if (!_own.TryGetValue(table, out var own))
        {
            return
            [
                new(
                    ExpectationKeys.Table,
                    $"is '{table}', which this spec does not write; {Spelling.Hint(table, _own.Keys)}"
                ),
            ];
        }

        var columns = _leading[table].Union(own).ToList();
        var judged = options.Has(ExpectationKeys.Overlaps) ? options.Get(ExpectationKeys.Column) : null;
        if (judged is not null && columns.Contains(judged) && _declared[table].BoundsOf(judged) is null)
        {
            return [new(ExpectationKeys.Overlaps, $"needs an interval, which '{judged}' lacks; use between")];
        }
        return columnsUsed
            .Where(use => !columns.Contains(use.Column))
            .Select(use => new OptionProblem(
                use.Key,
                $"needs a column '{use.Column}', which table '{table}' lacks; {Spelling.Hint(use.Column, columns)}"
            ));
    }

    private string? OwnerOfName(Axis axis)
    {
        bool Clashes(string name) => name.Equals(axis.Name, StringComparison.OrdinalIgnoreCase);

        if (Identity.All.Any(column => Clashes(column.Name)))
        {
            return "a column that untb adds";
        }

        foreach (var (table, columns) in _own)
        {
            if (columns.Any(Clashes))
            {
                return $"a column of table '{table}'";
            }
        }

        var earlier = axes.TakeWhile(other => other != axis);
        return earlier.Any(other => Clashes(other.Name)) ? "another axis, but for its case" : null;
    }
}
