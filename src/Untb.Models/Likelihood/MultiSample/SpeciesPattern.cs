namespace Untb.Models.Likelihood;

/// <summary>
/// The factor f(u) = u^N exp Σ R(ε/u, n) of a species whose share of the metacommunity is u, and of all other species
/// that have the same factor. ε is 1/I, and each group of samples has its own.
/// </summary>
/// <param name="Total">N, the species' individuals.</param>
/// <param name="Occupied">The samples that have it.</param>
/// <param name="Clusters">Its cells of two individuals or more, in the order of their groups.</param>
/// <param name="Species">How many species are alike in all this.</param>
internal sealed record SpeciesPattern(long Total, int Occupied, SpeciesPattern.Cluster[] Clusters, int Species)
{
    // A product is folded into the logarithm from here, and fifteen more factors up to this x cannot overflow.
    private const double LargeProduct = 1e100;
    private const double LargeX = 1e12;

    /// <summary>Σ R(ε/u, n).</summary>
    public double LogKinship(double share, double[] epsilons)
    {
        var inverse = 1 / share;
        double log = 0;
        double product = 1;
        foreach (var (group, count, cells) in Clusters)
        {
            var x = epsilons[group] * inverse;
            if (count > Kinship.MostSummed || x > LargeX)
            {
                log += cells * Kinship.Log(x, count);
            }
            else if (cells > 1)
            {
                log += cells * Math.Log(Kinship.Product(x, count));
            }
            else if ((product *= Kinship.Product(x, count)) > LargeProduct)
            {
                log += Math.Log(product);
                product = 1;
            }
        }

        return log + Math.Log(product);
    }

    /// <summary>
    /// u·(ln f)′, which is the mean number of the species' immigrant ancestors, and the sharpness −u²·(ln f)″.
    /// </summary>
    public (double Ancestors, double Sharpness) At(double share, double[] epsilons)
    {
        double ancestors = Total;
        double sharpness = Total;
        foreach (var (group, count, cells) in Clusters)
        {
            var x = epsilons[group] / share;
            var (slope, curvature) = Kinship.Derivatives(x, count);
            ancestors -= cells * x * slope;
            sharpness -= cells * x * (2 * slope + x * curvature);
        }

        // Each sample has at least one ancestor, which rounding may hide.
        return (Math.Max(Occupied, ancestors), Math.Max(Occupied, sharpness));
    }

    /// <summary>So many cells with the same count, in one group of samples.</summary>
    public readonly record struct Cluster(int Group, int Count, int Cells);
}
