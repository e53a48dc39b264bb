using Untb.Models.Communities;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// Carries Hubbell's local community through any number of deaths, exactly. Traced back, the later individuals descend
/// from immigrants and from some of the earlier ones. Those ancestors are a random sample of the earlier community, and
/// given their number the later community follows from them by Pólya's urn with immigration.
/// </summary>
internal static class NeutralTransition
{
    private const int ChecksEvery = 1 << 16;

    public static void Advance(Residents residents, int size, double m, long deaths, CancellationToken cancellation)
    {
        var random = residents.Random;
        var before = residents.Census();
        var lineages = SurvivingLineages(size, m, deaths, random, cancellation);
        var ancestors = Subsampling.Draw([.. before.Select(each => each.Count)], lineages, false, random);

        // Each ancestor has weight 1 in the urn and immigration has I, so each species' further draws are
        // beta-binomial. Where I is infinite, all of them are immigrants.
        var immigrants = Immigration.Immigrants(m, size);
        var left = size - lineages;
        residents.Clear();
        for (var index = 0; index < before.Length; index++)
        {
            var own = ancestors[index];
            lineages -= own;
            var breeds = own > 0 && double.IsFinite(immigrants);
            var offspring = breeds ? random.NextBinomial(left, random.NextBeta(own, lineages + immigrants)) : 0;
            residents.Add(before[index].Species, own + offspring);
            left -= offspring;
        }

        AddImmigrantFamilies(residents, left, immigrants);
    }

    // Going back, a death ends one of n lineages if it fell on one, with chance n/J, and the recruit was an immigrant
    // or the offspring of another of them. The wait for that is geometric.
    private static int SurvivingLineages(
        int size,
        double m,
        long deaths,
        RandomSource random,
        CancellationToken cancellation
    )
    {
        double left = deaths;
        for (var lineages = size; lineages > 0; lineages--)
        {
            if (lineages % ChecksEvery == 0)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            var ends = (double)lineages / size * (m + (1 - m) * (lineages - 1) / Math.Max(1, size - 1));
            left -= ends >= 1 ? 1 : Math.Ceiling(random.NextExponential() / -Precise.Log1P(-ends));
            if (left < 0)
            {
                return lineages;
            }
        }

        return 0;
    }

    // The families of immigrants follow Ewens' formula with I for θ.
    private static void AddImmigrantFamilies(Residents residents, int individuals, double immigrants)
    {
        if (double.IsInfinity(immigrants))
        {
            residents.Receive(individuals);
            return;
        }

        var random = residents.Random;
        while (individuals > 0)
        {
            var family = 1 + random.NextBinomial(individuals - 1, random.NextStickShare(immigrants));
            residents.Add(residents.Pool.DrawImmigrant(random), family);
            individuals -= family;
        }
    }
}
