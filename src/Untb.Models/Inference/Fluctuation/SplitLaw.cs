using System.Numerics;
using MathNet.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// How drift splits a species' individuals between two censuses, given their number in both. Conditioning on that
/// number makes the law exact for two random samples of any community.
/// </summary>
/// <param name="Share">The later census's share of all individuals.</param>
/// <param name="Dispersion">
/// A common species' variance over the binomial's. It is 1 for two samples of an unchanged community, and for two full
/// censuses of one size it is the generations between them.
/// </param>
internal readonly record struct SplitLaw(double Share, double Dispersion)
{
    // Beyond this standard deviation the steps between counts do not matter, and a beta law serves.
    private const double WidestTable = 32;

    // With fewer deaths and recruits than this, an urn's tails are too short.
    private const double FewEvents = 40;

    // Keeps the size of the test near its level where drift is fast and immigration strong: see docs/time.md.
    private const double OneFamilyWeight = 0.4;

    // Chances, over the mode's, that are left out of a p-value and of a replicate.
    private const double Negligible = 1e-14;
    private const double NeverDrawn = 1e-8;

    /// <summary>The dispersion of growth without deaths, or of decline without recruits.</summary>
    public static double LeastDispersion(double share) => Math.Abs((2 * share) - 1) + 1e-6;

    /// <summary>The law of a process of births and deaths in which a known share of the individuals survived.</summary>
    public static SplitLaw OfTurnover(double growth, double survival)
    {
        // Kendall's (1948) variance, (births + deaths) / (births - deaths) × growth × (growth - 1) an individual.
        var (netRate, deathRate) = (Math.Log(growth), -Math.Log(survival));
        var perEvent = Math.Abs(netRate) < 1e-6 ? 0.5 : Math.Tanh(netRate / 2) / netRate;
        return new(growth / (1 + growth), (netRate + (2 * deathRate)) * perEvent);
    }

    /// <summary>The variance over the binomial's, for a species with so many individuals in both censuses.</summary>
    public double DispersionAt(long total)
    {
        // Exact for a species that descends from one immigrant.
        var ratio = (Dispersion - 1) / (Dispersion + 1);
        var power = total * (1 - Math.Abs(ratio)) > 40 ? 0 : Math.Pow(ratio, total);
        var ofOneFamily = Dispersion * (1 - power) / (1 + power);
        if (Dispersion <= 1)
        {
            return ofOneFamily;
        }

        // One that descends from several varies less while it is rare, which would make common ones stand out.
        var betaBinomial = total * Dispersion / (total + Dispersion - 1);
        return (OneFamilyWeight * ofOneFamily) + ((1 - OneFamilyWeight) * betaBinomial);
    }

    /// <summary>Draws later counts, in a time that does not grow with the total.</summary>
    public SplitSampler Sampler(long total)
    {
        if (IsSmooth(total))
        {
            return new(total, default, BetaShapes(total));
        }

        var (first, chances) = Chances(total);
        var least = NeverDrawn * chances.Max();
        var (from, to) = (chances.FindIndex(each => each > least), chances.FindLastIndex(each => each > least) + 1);
        var padded = new double[BitOperations.RoundUpToPowerOf2((uint)(to - from))];
        chances.CopyTo(from, padded, 0, to - from);
        return new(first, new AliasTable(from, padded), default);
    }

    /// <summary>For any later count, twice the chance of one that is as far out on its own side.</summary>
    public Func<long, double> TwoSidedPValues(long total)
    {
        static double Doubled(double below, double above) => Math.Min(1, 2 * Math.Min(below, above));
        if (IsSmooth(total))
        {
            var (a, b) = BetaShapes(total);
            return later =>
                Doubled(
                    SpecialFunctions.BetaRegularized(a, b, Math.Min(1, (later + 0.5) / total)),
                    SpecialFunctions.BetaRegularized(b, a, Math.Min(1, (total - later + 0.5) / total))
                );
        }

        var (first, chances) = Chances(total);
        double Sum(int from, int to)
        {
            var part = 0.0;
            for (var index = from; index < to; index++)
            {
                part += chances[index];
            }

            return part;
        }

        var sum = chances.Sum();
        return later =>
            Doubled(
                Sum(0, (int)Math.Clamp(later - first + 1, 0, chances.Count)) / sum,
                Sum((int)Math.Clamp(later - first, 0, chances.Count), chances.Count) / sum
            );
    }

    private bool IsSmooth(long total) =>
        total > 8 * WidestTable && total * Share * (1 - Share) * DispersionAt(total) > WidestTable * WidestTable;

    private (double Later, double Earlier) BetaShapes(long total)
    {
        var sum = Math.Max(1e-3, (total / DispersionAt(total)) - 1);
        return (sum * Share, sum * (1 - Share));
    }

    private (long First, List<double> Chances) Chances(long total) =>
        Dispersion < 0.9 && total * Dispersion < FewEvents ? AfterFewEvents(total) : OfUrn(total);

    // Each individual is in both censuses, or else is one event: a death or a recruit. These are the coefficients of
    // -ln(1 - death s - recruit t - survivor s t), the joint law of a log-series under births and deaths.
    private (long First, List<double> Chances) AfterFewEvents(long total)
    {
        var (eventful, survivor) = (2 * Dispersion / (1 + Dispersion), (1 - Dispersion) / (1 + Dispersion));
        var recruit = Math.Clamp(0.5 + ((Share - 0.5) / Dispersion), 0, 1);
        var most = (int)Math.Min(total, (total * Dispersion) + (8 * Math.Sqrt(total * Dispersion)) + 8);
        most -= (int)((total - most) % 2);

        var chances = new double[most + 1];
        var binomial = new double[most + 2];
        binomial[0] = 1;
        var weight = 1.0;
        for (var events = 0; events <= most; events++)
        {
            if ((total - events) % 2 == 0)
            {
                for (var recruits = 0; recruits <= events; recruits++)
                {
                    chances[((most - events) / 2) + recruits] += weight * binomial[recruits];
                }

                var survivors = (total - events) / 2.0;
                weight *= (total - survivors) * survivors * eventful * eventful / survivor;
                weight /= (events + 1.0) * (events + 2);
            }

            for (var recruits = events + 1; recruits > 0; recruits--)
            {
                binomial[recruits] = (recruit * binomial[recruits - 1]) + ((1 - recruit) * binomial[recruits]);
            }

            binomial[0] *= 1 - recruit;
        }

        return ((total - most) / 2, [.. chances]);
    }

    // A Pólya urn with the right mean and variance: beta-binomial above the binomial's, and hypergeometric below.
    private (long First, List<double> Chances) OfUrn(long total)
    {
        var dispersion = Math.Min(DispersionAt(total), total * (1 - 1e-9));
        var (share, reinforcement) = (Share, total == 1 ? 0 : (dispersion - 1) / (total - dispersion));
        double Later(long count) => (total - count) * Math.Max(0, share + (count * reinforcement));
        double Earlier(long count) => count * Math.Max(0, 1 - share + ((total - count) * reinforcement));

        var start = (long)Math.Round(total * share);
        List<double> chances = new(16 + (int)(20 * Math.Sqrt(total * share * (1 - share) * dispersion))) { 1 };
        for (var count = start; count > 0 && chances[^1] > Negligible; count--)
        {
            chances.Add(chances[^1] * Earlier(count) / Later(count - 1));
        }

        var first = start - chances.Count + 1;
        chances.Reverse();
        for (var count = start; count < total && chances[^1] > Negligible; count++)
        {
            chances.Add(chances[^1] * Later(count) / Earlier(count + 1));
        }

        return (first, chances);
    }
}
