using Untb.Models.Metacommunities;

namespace Untb.Models.Dynamics;

/// <summary>Model PC: a species of abundance n makes propagules in proportion to n·exp(−c·n/J).</summary>
/// <param name="metacommunity">Where immigrants come from.</param>
/// <param name="c">The strength of self-limitation, from 0. It is stable below twice the number of species.</param>
/// <param name="m">The chance that a recruit is an immigrant.</param>
/// <param name="size">J, the number of individuals.</param>
public sealed class PigolottiCencini(Metacommunity metacommunity, double c, double m, int size)
    : WrightFisherModel(metacommunity, m, size)
{
    // The factor exp(−c·n/J) is kept for the n below this.
    private const int KeptFactors = 2048;

    // The share of a deviation that self-limitation may undo in a leap. Euler's rule overstates its variance by half
    // of that, and the extinction of species that c holds is very sensitive to the variance.
    private const double MostUndone = 0.03;

    // Simpson's index relaxes at the first rate when c is 0, and c adds a pull. But species come only as immigrants,
    // which in a small community is slower: filling it takes about J/16 of them, or a quarter of the second time.
    private protected override double RelaxationRate =>
        Math.Min(Math.Min(1 - (1 - M) * (1 - M) * (1 - 1.0 / Size), 4 * M), RareSpeciesRate);

    // Self-limitation favours rare species, and so slows their approach to what immigration gives them. That was seen
    // to matter only where m is large, and the burn-in short.
    private double RareSpeciesRate => c >= 1 ? Math.Max(M / 3, 0.01) : 1;

    private protected override Action Start(Residents residents, Metacommunity source)
    {
        if (SpeciesHeld(source.Realise(residents.Random)) is { } held)
        {
            for (var species = 0; species < held; species++)
            {
                residents.Pool.Break(species);
                residents.Add(species, (Size + species) / held);
            }
        }
        else
        {
            // Fewer than c/2 species would cycle and wipe each other out, a state that takes very long to leave.
            residents.StartNeutral(Size, Math.Max(NeutralImmigrants, c));
        }

        var factors = new double[Math.Min(Size, KeptFactors)];
        double Factor(int excess)
        {
            if (excess >= factors.Length)
            {
                return Math.Exp(-c / Size * excess);
            }

            return factors[excess] > 0 ? factors[excess] : factors[excess] = Math.Exp(-c / Size * excess);
        }

        return () =>
        {
            // Counting from the rarest species keeps at least one weight from underflowing.
            var rarest = int.MaxValue;
            var present = residents.Present;
            foreach (var species in present)
            {
                rarest = Math.Min(rarest, residents[species]);
            }

            var weights = residents.Weights;
            for (var index = 0; index < weights.Length; index++)
            {
                var abundance = residents[present[index]];
                weights[index] = abundance * Factor(abundance - rarest);
            }
        };
    }

    private protected override double LongestLeap(Residents residents)
    {
        double squares = 0;
        foreach (var species in residents.Present)
        {
            squares += (double)residents[species] * residents[species];
        }

        return MostUndone * Size * Size / (c * squares);
    }

    // Strong self-limitation holds S species at equal shares, and the rarest of them take ages to arrive, so they are
    // there from the start. By Wright's formula a species is more often present than not while its supply 2JmP is
    // above exp(−Jc/S²). Null where drift or immigration outweighs c.
    private int? SpeciesHeld(SpeciesPool pool)
    {
        var held = 0;
        double Depth() => Size * c / ((double)held * held);
        var breaks = 0.0;

        // With c = 0 the first depth is 0/0, which must not end the loop.
        while (pool.Unseen > 0 && held < Size && !(Depth() <= 2))
        {
            var unseen = pool.Unseen;
            breaks += pool.Break(held++);
            if (Math.Log(2.0 * Size * M * unseen * breaks / held) + Depth() < 0)
            {
                break;
            }
        }

        return Depth() > 2 && c > 10 * M * held && held > Math.Max(1, c / 2) ? held : null;
    }
}
