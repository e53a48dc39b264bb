using Untb.Models.Communities;

namespace Untb.Models.Distributions;

/// <summary>
/// A sample as the number of species at each abundance, which is all that a distribution's fit needs.
/// </summary>
internal sealed class AbundanceClasses(Community community)
{
    /// <summary>Commonest first.</summary>
    public (double Abundance, int Species)[] All { get; } =
    [.. community.Abundances.ToArray().CountBy(abundance => abundance).Select(each => ((double)each.Key, each.Value))];

    public int Richness => community.Richness;

    public int Individuals => community.Individuals;

    public double Mean => (double)Individuals / Richness;

    public bool AreSingletons => Individuals == Richness;

    /// <summary>Adds up a function of abundance over the species.</summary>
    public double Sum(Func<double, double> term)
    {
        var sum = 0.0;
        foreach (var (abundance, species) in All)
        {
            sum += species * term(abundance);
        }

        return sum;
    }
}
