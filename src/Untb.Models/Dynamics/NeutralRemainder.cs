using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// In a neutral sample, the individuals without a species yet and the immigrants of species not yet seen.
/// </summary>
internal struct NeutralRemainder(int individuals, double immigrants)
{
    public readonly int Individuals => individuals;

    /// <summary>The abundance of the next species, from its share of what is left of the pool.</summary>
    public int Take(double poolShare, RandomSource random)
    {
        var localShare = poolShare;
        if (double.IsFinite(immigrants))
        {
            var own = immigrants * poolShare;
            immigrants -= own;
            localShare = random.NextBeta(own + 1, immigrants);
        }

        var abundance = 1 + random.NextBinomial(individuals - 1, localShare);
        individuals -= abundance;
        return abundance;
    }
}
