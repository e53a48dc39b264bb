namespace Untb.Models.Inference;

/// <summary>
/// How many of the pool's taxa have each share, estimated from the observed totals alone by smoothed
/// expectation-maximisation . So the pool need not be a log-series.
/// </summary>
internal static class PoolWeights
{
    // Shares, and totals, within a factor of e^0.2 of one another are counted together.
    private const double ClassWidth = 0.2;
    private const int Rounds = 100;

    // The least weight at the start, so that taxa too common for the fitted log-series can still gain some.
    private const double LeastStart = 1e-3;

    /// <summary>A weight for each simulated taxon. With no totals to go by, they are those of the log-series.</summary>
    /// <param name="simulated">Taxa whose shares are evenly spaced in ln p.</param>
    /// <param name="theta">θ of the log-series to start from.</param>
    /// <param name="totals">The individuals of each observed taxon.</param>
    public static double[] Of(IReadOnlyList<NeutralTaxa.Taxon> simulated, double theta, IEnumerable<long> totals)
    {
        var weights = new double[simulated.Select(ShareClass).DefaultIfEmpty().Max() + 1];
        for (var index = 0; index < weights.Length; index++)
        {
            var share = Math.Exp(-ClassWidth * (index + 0.5));
            weights[index] = Math.Max(Math.Pow(1 - share, theta - 1), LeastStart);
        }

        var observed = totals.CountBy(TotalClass).ToDictionary();
        var cells = simulated.CountBy(taxon => (Share: ShareClass(taxon), Total: TotalClass(taxon.Total))).ToList();
        for (var round = 0; round < Rounds && observed.Count > 0; round++)
        {
            weights = Smoothed(Updated(weights, cells, observed));
        }

        return [.. simulated.Select(taxon => weights[ShareClass(taxon)])];
    }

    private static int ShareClass(NeutralTaxa.Taxon taxon) => (int)(-Math.Log(taxon.Share) / ClassWidth);

    private static int TotalClass(long total) => (int)(Math.Log(total) / ClassWidth);

    // A weight is multiplied by the mean, over its taxa, of the observed over the expected number with their total.
    private static double[] Updated(
        double[] weights,
        List<KeyValuePair<(int Share, int Total), int>> cells,
        Dictionary<int, int> observed
    )
    {
        Dictionary<int, double> expected = [];
        foreach (var ((share, total), taxa) in cells)
        {
            expected[total] = expected.GetValueOrDefault(total) + weights[share] * taxa;
        }

        var excess = new double[weights.Length];
        var seen = new double[weights.Length];
        foreach (var ((share, total), taxa) in cells.Where(cell => expected[cell.Key.Total] > 0))
        {
            excess[share] += (double)taxa * observed.GetValueOrDefault(total) / expected[total];
            seen[share] += taxa;
        }

        return [.. weights.Select((weight, share) => seen[share] > 0 ? weight * excess[share] / seen[share] : weight)];
    }

    // A mean of fourth roots. A plain mean would fatten the pool's upper tail, and get its commonest taxa flagged.
    private static double[] Smoothed(double[] weights)
    {
        double Root(int index) => Math.Sqrt(Math.Sqrt(weights[Math.Clamp(index, 0, weights.Length - 1)]));
        double Mean(int index) => (Root(index - 1) + 2 * Root(index) + Root(index + 1)) / 4;
        return [.. weights.Select((_, index) => Math.Pow(Mean(index), 4))];
    }
}
