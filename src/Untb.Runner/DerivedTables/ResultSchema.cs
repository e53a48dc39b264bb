using System.Text.RegularExpressions;
using Untb.Runner.Tables;

namespace Untb.Runner.DerivedTables;

/// <summary>Declares a query's result. A column that is passed through keeps its role and description.</summary>
internal static partial class ResultSchema
{
    /// <summary>The type of a computed column is provisional until <see cref="ResultRows"/> has its values.</summary>
    public static TableSchema Of(string name, SqlText sql, CompiledQuery query)
    {
        CheckNames(sql, query.Outputs);
        var written = string.Join(' ', sql.Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        var columns = query.Outputs.Select(output => Declare(output, sql, query.Outputs));
        var schema = new TableSchema(name, $"From the query `{SafeText.Shortened(written, 300)}`.", [.. columns]);

        // Any column of a table with raw data can reveal it, if only through the rows that `where` keeps.
        return query.Inputs.All(input => input.Table.IsShareable) ? schema.FreeOfRawData() : schema;
    }

    private static void CheckNames(SqlText sql, IReadOnlyList<QueryOutput> outputs)
    {
        HashSet<string> seen = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (name, _, origin) in outputs)
        {
            // SQLite numbers a name that a subquery repeats, as in `status:1`.
            var isRepeated = origin is not null && name.StartsWith($"{origin.Name}:", StringComparison.Ordinal);
            if (isRepeated || !seen.Add(name))
            {
                var repeated = isRepeated ? origin!.Name : name;
                throw new QueryException(
                    $"two columns are called '{SafeText.Shortened(repeated)}'; select one, or rename it with as",
                    sql.OffsetOf(repeated)
                );
            }

            if (name != origin?.Name && !PlainName().IsMatch(name))
            {
                throw new QueryException(
                    $"the column '{SafeText.Shortened(name)}' needs a name of letters, digits and _; "
                        + "follow it with `as NAME`",
                    Math.Max(0, sql.Text.IndexOf(name, StringComparison.Ordinal))
                );
            }
        }
    }

    private static Column Declare(QueryOutput output, SqlText sql, IReadOnlyList<QueryOutput> outputs)
    {
        if (output.Origin is not { } origin)
        {
            var isCondition = sql.DefinesByCondition(output.Name);
            return new Column(output.Name, isCondition ? ColumnType.Boolean : ColumnType.Integer);
        }

        // SQLite gives the origin in only one part of a union, and the others may hold another quantity.
        if (sql.HasKeyword("union") && origin.Role is not (ColumnRole.Label or ColumnRole.RawData))
        {
            return new Column(output.Name, origin.Type);
        }

        // Plots know the column `test` by the name that it had before it was published.
        var keepsName = origin.DeclaredName is { } declared && Naming.Plain(declared) == output.Name;
        var column = origin with { Name = keepsName ? origin.DeclaredName! : output.Name };
        return origin.RefersTo is null ? column : WithReference(column, output, outputs);
    }

    private static Column WithReference(Column column, QueryOutput output, IReadOnlyList<QueryOutput> outputs)
    {
        List<QueryOutput> CopiesOf(string? name) =>
            [.. outputs.Where(other => other.Table == output.Table && other.Origin?.Name == name)];

        // A table that is joined to itself gives two copies, and nothing says which belongs to which.
        if (CopiesOf(column.RefersTo) is [var target] && CopiesOf(output.Origin!.Name).Count == 1)
        {
            return column with { RefersTo = target.Name };
        }

        // A simulated p-value must still refer to its replicates, or a 0 would be shown as below 1e-300.
        return column.Role is ColumnRole.PValue or ColumnRole.Share
            ? column with { RefersTo = $"{output.Table}.{column.RefersTo}" }
            : column.As(ColumnRole.Plain);
    }

    [GeneratedRegex(@"^[\p{L}_]\w*\z")]
    private static partial Regex PlainName();
}
