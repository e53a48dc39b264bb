using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>
/// Declares the columns of a plug-in that was written before columns had roles. Releases up to 0.2 went by a column's
/// name, so its specs rely on `x_low`, `x_high` and `x_se` belonging to `x` or `x_hat`.
/// </summary>
internal static class ImpliedRoles
{
    private static readonly (string Ending, ColumnRole Role)[] Companions =
    [
        ("_low", ColumnRole.LowerBound),
        ("_high", ColumnRole.UpperBound),
        ("_se", ColumnRole.StandardError),
    ];

    public static TableSchema Declare(TableSchema table) =>
        table with
        {
            Columns = [.. table.Columns.Select(each => each.Role == ColumnRole.Plain ? Declare(each, table) : each)],
        };

    private static Column Declare(Column column, TableSchema table)
    {
        foreach (var (ending, role) in Companions)
        {
            if (column.Name.EndsWith(ending, StringComparison.Ordinal))
            {
                var stem = column.Name[..^ending.Length];
                return column.As(role, table.Has($"{stem}_hat") ? $"{stem}_hat" : stem);
            }
        }

        return column.Name switch
        {
            _ when Identity.All.Any(label => label.Name == column.Name) => column.As(ColumnRole.Label),
            "p_value" when table.Has("bootstrap") => column.As(ColumnRole.PValue, "bootstrap"),
            "power" when table.Has("replicates") => column.As(ColumnRole.Share, "replicates"),
            _ => column,
        };
    }
}
