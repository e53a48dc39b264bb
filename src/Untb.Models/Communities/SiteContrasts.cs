using Untb.Models.Numerics;

namespace Untb.Models.Communities;

/// <summary>Measures of how the samples of a table differ from one another. Empty samples do not count.</summary>
internal static class SiteContrasts
{
    // The statistic need not be the exact eigenvalue, only the same function of every table.
    private const int Rounds = 20;

    /// <summary>
    /// G_ST: how much likelier two individuals are to be of one species within a sample than between two. The neutral
    /// model expects about 1/(I + 1). The commonest species decide it.
    /// </summary>
    public static double Turnover(SiteTable table)
    {
        var paired = table.Sizes.Count(size => size > 1);
        var occupied = table.Sizes.Count(size => size > 0);
        double within = 0;
        double between = 0;
        for (var species = 0; species < table.SpeciesCount; species++)
        {
            double shares = 0;
            foreach (var (sample, count) in table.Occurrences(species))
            {
                double size = table.Sizes[sample];
                within += count > 1 ? count * (count - 1.0) / (size * (size - 1)) / paired : 0;
                between += 2 * shares * count / size / (occupied * (occupied - 1.0));
                shares += count / size;
            }
        }

        return between < 1 ? (within - between) / (1 - between) : 0;
    }

    /// <summary>
    /// The share of the variation between samples that lies along the first principal axis, after taking the square
    /// roots of relative abundances (Hellinger's transformation). It is high if the samples fall into kinds.
    /// </summary>
    public static double FirstAxis(SiteTable table)
    {
        int[] occupied = [.. Enumerable.Range(0, table.Sizes.Count).Where(sample => table.Sizes[sample] > 0)];
        List<(int[] Samples, double[] Roots)> columns = [];
        double total = 0;
        for (var species = 0; species < table.SpeciesCount; species++)
        {
            var found = table.Occurrences(species);
            double[] roots = [.. found.Select(each => Math.Sqrt((double)each.Count / table.Sizes[each.Sample]))];
            columns.Add(([.. found.Select(each => each.Sample)], roots));
            total += Vectors.Dot(roots, roots) - Math.Pow(roots.Sum(), 2) / occupied.Length;
        }

        // The power method, from a start that no order of the samples is likely to be at right angles to.
        double[] axis = [.. table.Sizes.Select((size, sample) => size > 0 ? Math.Sin(sample * sample + 1.0) : 0)];
        double length = 0;
        for (var round = 0; round <= Rounds; round++)
        {
            var mean = axis.Sum() / occupied.Length;
            length = Math.Sqrt(occupied.Sum(sample => Math.Pow(axis[sample] - mean, 2)));
            if (length < 1e-12)
            {
                return 0;
            }

            axis = Project(columns, Array.ConvertAll(axis, value => (value - mean) / length));
        }

        return length / total;
    }

    // X·Xᵀ·axis.
    private static double[] Project(List<(int[] Samples, double[] Roots)> columns, double[] axis)
    {
        var next = new double[axis.Length];
        foreach (var (samples, roots) in columns)
        {
            double loading = 0;
            for (var cell = 0; cell < roots.Length; cell++)
            {
                loading += roots[cell] * axis[samples[cell]];
            }

            for (var cell = 0; cell < roots.Length; cell++)
            {
                next[samples[cell]] += roots[cell] * loading;
            }
        }

        return next;
    }
}
