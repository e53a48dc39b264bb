using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Comparing;

/// <summary>The old and new rows of a table, with what the two manifests together say of its columns.</summary>
internal sealed class TablePair
{
    private readonly Dictionary<string, ColumnRoles> _roles = [];

    public TablePair(Table old, Table now, TableRoles oldRoles, TableRoles newRoles)
    {
        // With the same random numbers on both sides, chance explains nothing.
        var hasSameDraws = oldRoles.RandomSteps is not null && oldRoles.RandomSteps == newRoles.RandomSteps;
        HasRandomRows = !hasSameDraws && (oldRoles.HasRandomRows || newRoles.HasRandomRows);
        foreach (var name in now.Schema.Columns.Concat(old.Schema.Columns).Select(column => column.Name).Distinct())
        {
            var roles = now.Schema.Has(name) ? newRoles.Of(name) : oldRoles.Of(name);
            var noise = (Noise)Math.Max((int)oldRoles.Of(name).Noise, (int)newRoles.Of(name).Noise);
            _roles[name] = roles with { Noise = hasSameDraws ? Noise.None : noise };
        }

        (Old, New) = (Declared(old), Declared(now));
    }

    public Table Old { get; }

    public Table New { get; }

    public string Name => New.Schema.Name;

    public bool HasRandomRows { get; }

    /// <summary>The labels of either side, but for those that number replicates.</summary>
    public IEnumerable<string> Labels =>
        _roles.Keys.Where(name => this[name] is { Role: ColumnRole.Label, IsRepetition: false });

    /// <summary>The columns that both sides have, but for labels.</summary>
    public IEnumerable<string> Values =>
        _roles.Keys.Where(name => this[name].Role != ColumnRole.Label && IsShared(name));

    public ColumnRoles this[string column] => _roles[column];

    public bool IsShared(string column) => Old.Schema.Has(column) && New.Schema.Has(column);

    /// <summary>One side's outermost number of a replicate or draw, whose values are independent; or null.</summary>
    public string? RepetitionIn(Table side) =>
        side.Schema.Columns.Select(column => column.Name).FirstOrDefault(name => this[name].IsRepetition);

    private Table Declared(Table table)
    {
        var columns = table.Schema.Columns.Select(each => each.As(this[each.Name].Role, this[each.Name].RefersTo));
        return table.DeclaredAs(table.Schema with { Columns = [.. columns] });
    }
}
