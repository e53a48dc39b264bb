using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Sites;

/// <summary>The figure of an analysis of many samples that was applied to many replicates.</summary>
internal static class ReplicateFigures
{
    /// <summary>A histogram of one column's estimates, with a panel for each cell.</summary>
    public static IEnumerable<Exhibit> Histogram(Results results, string name, string column, string symbol)
    {
        if (results.Find(name) is not { } all)
        {
            yield break;
        }

        var finite = all.Where(row => row[column].Real is > 0 and < double.PositiveInfinity);
        var edges = all.Rows.Count(row => row[column].Real is 0 or double.PositiveInfinity);
        if (finite.RowCount > 0)
        {
            var layer = new Layer(Mark.Histogram, finite, column, null);
            yield return new Plot($"{name}_{column}", $"Estimates of {symbol} by {name}", [layer])
            {
                XLabel = $"estimated {symbol}",
                YLabel = "estimates",
                LogX = finite.Rows.Max(row => row[column].Real) > 20 * finite.Rows.Min(row => row[column].Real),
                Facets = results.VaryingOccasions(finite),
                Caption = edges == 0 ? null : $"Left out: {Plural.Of(edges, "estimate")} of 0 or infinity.",
            };
        }
    }
}
