using Untb.Runner.Tables;

namespace Untb.Runner.Sharing;

/// <summary>How far a rerun's table is from the packed one.</summary>
/// <param name="Relative">The greatest relative difference of a cell; infinite unless only real numbers differ.</param>
/// <param name="Description">Where and by how much.</param>
internal sealed record TableDifference(double Relative, string Description)
{
    /// <summary>Compares the packed columns, since a later release may add others.</summary>
    public static TableDifference Between(Table? packed, Table? rerun)
    {
        if (packed is null || rerun is null)
        {
            return Unlike(packed is null ? "the archive lacks it" : "the rerun did not write it");
        }

        if (packed.RowCount != rerun.RowCount)
        {
            return Unlike($"the archive has {Plural.Of(packed.RowCount, "row")}, and the rerun {rerun.RowCount:n0}");
        }

        var lost = packed.Schema.Columns.FirstOrDefault(column => !rerun.Schema.Has(column.Name));
        return lost is null ? OfCells(packed, rerun) : Unlike($"the rerun has no column '{lost.Name}'");
    }

    /// <summary>The difference of two numbers as a share of the larger; NaN if either is not finite.</summary>
    public static double Share(double old, double now) => Math.Abs(old - now) / Math.Max(Math.Abs(old), Math.Abs(now));

    private static TableDifference Unlike(string why) => new(double.PositiveInfinity, why);

    private static TableDifference OfCells(Table packed, Table rerun)
    {
        var count = 0;
        var worst = new TableDifference(0, Plural.Of(packed.RowCount, "row"));
        var columns = packed.Schema.Columns.Select(column => column.Name).ToList();
        foreach (var (before, after) in packed.Rows.Zip(rerun.Rows))
        {
            foreach (var name in columns.Where(name => before[name] != after[name]))
            {
                count++;
                var relative = RelativeDifference(before[name], after[name]);
                if (relative > worst.Relative)
                {
                    var change = $"was {before[name]} and is {after[name]}";
                    worst = new(relative, $"{name} in row {before.Index + 1:n0} {change}");
                }
            }
        }

        var size = double.IsFinite(worst.Relative) ? $", by at most {worst.Relative:g2} of their size" : "";
        var cells = count == 1 ? "1 cell differs" : $"{count:n0} cells differ";
        return count == 0 ? worst : worst with { Description = $"{cells}{size}: {worst.Description}" };
    }

    private static double RelativeDifference(Value old, Value now)
    {
        var relative = Share(old.Real, now.Real);
        return old.Type == ColumnType.Real && !double.IsNaN(relative) ? relative : double.PositiveInfinity;
    }
}
