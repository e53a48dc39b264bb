namespace Untb.Models.Numerics;

/// <summary>The global maximum of a smooth profile likelihood along a coordinate from 0 to 1, ends included.</summary>
internal static class ProfileSearch
{
    // A peak that is no higher than this above an end is that end.
    private const double Negligible = 1e-8;

    /// <summary>
    /// Where the maximum is. A peak is found if the slope changes sign between two points of the grid.
    /// </summary>
    /// <param name="profile">The height and the slope.</param>
    /// <param name="grid">Rising, from 0 to 1. The profile is first asked for these, in order.</param>
    public static double Highest(Func<double, (double Height, double Slope)> profile, IReadOnlyList<double> grid)
    {
        var known = grid.ToDictionary(at => at, profile);
        (double Height, double Slope) At(double at) =>
            known.TryGetValue(at, out var seen) ? seen : known[at] = profile(at);

        var best = At(0).Height >= At(1).Height ? 0.0 : 1.0;
        foreach (
            var (low, high) in grid.Zip(grid.Skip(1))
                .Where(ends => At(ends.First).Slope > 0 && At(ends.Second).Slope <= 0)
        )
        {
            var peak = Roots.Between(at => At(at).Slope, low, high, 1e-7);
            best = At(peak).Height > At(best).Height + Negligible ? peak : best;
        }

        return best;
    }
}
