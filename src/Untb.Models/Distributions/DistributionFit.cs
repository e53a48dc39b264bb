using MathNet.Numerics.Integration;

namespace Untb.Models.Distributions;

/// <summary>A species abundance distribution at the global maximum of its likelihood for one sample.</summary>
/// <param name="LogLikelihood">The sum, over the species, of the log-probability of their abundance.</param>
/// <param name="Estimates">Each parameter's name and value. At an edge that may be 0 or infinite.</param>
/// <param name="LogProbability">That of an abundance from 1. It is smooth between whole numbers.</param>
public sealed record DistributionFit(
    double LogLikelihood,
    IReadOnlyList<(string Name, double Value)> Estimates,
    Func<double, double> LogProbability
)
{
    private const int MostSummed = 256;

    /// <summary>
    /// Where the maximum is at an edge of the parameters, what the distribution becomes there, such as "the Poisson".
    /// Otherwise null.
    /// </summary>
    public string? Edge { get; init; }

    /// <summary>No abundance above this has any chance.</summary>
    public double Greatest { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// Akaike's criterion, corrected for small samples. NaN without two more species than parameters.
    /// </summary>
    public double Aicc(int richness)
    {
        var count = Estimates.Count;
        var spare = richness - count - 1;
        return spare > 0 ? (2 * count) - (2 * LogLikelihood) + (2.0 * count * (count + 1) / spare) : double.NaN;
    }

    /// <summary>The chance of an abundance from one whole number to another; a wide range is integrated.</summary>
    public double Chance(double least, double greatest)
    {
        greatest = Math.Min(greatest, Greatest);
        double Probability(double abundance) => Math.Exp(LogProbability(abundance));
        var sum = 0.0;
        for (var done = least - 1; done < greatest;)
        {
            // Blocks of a sixteenth of the abundance resolve all but a Poisson law of many thousands.
            var end = done < MostSummed ? done + 1 : Math.Min(Math.Floor(done * 17 / 16), greatest);
            sum += end - done == 1
                ? Probability(end)
                : GaussLegendreRule.Integrate(Probability, done + 0.5, end + 0.5, 4);
            done = end;
        }

        return sum;
    }

    /// <summary>The rank in the middle of those that are expected at each of some abundances, up to about 1.</summary>
    internal IEnumerable<(double Rank, double Abundance)> Ranks(int richness, double greatest)
    {
        if (richness * Chance(1, 1) > 1)
        {
            yield return (richness, 1);
        }

        var (abundance, atLeast) = (1.0, (double)richness);
        while (atLeast >= 0.5 && abundance <= greatest)
        {
            var middle = atLeast + 0.5 - (richness * Chance(abundance, abundance) / 2);
            if (middle < richness)
            {
                yield return (middle, abundance);
            }

            var next = Math.Ceiling(1.2 * abundance);
            (abundance, atLeast) = (next, atLeast - (richness * Chance(abundance, next - 1)));
        }
    }

    internal static DistributionFit Of(
        AbundanceClasses classes,
        Func<double, double> logProbability,
        params (string, double)[] estimates
    ) => new(classes.Sum(logProbability), estimates, logProbability);

    /// <summary>The limit that every distribution reaches where no species has a second individual.</summary>
    internal static DistributionFit OfSingletons(params (string, double)[] estimates) =>
        new(0, estimates, abundance => abundance == 1 ? 0 : double.NegativeInfinity)
        {
            Edge = "singletons alone",
            Greatest = 1,
        };
}
