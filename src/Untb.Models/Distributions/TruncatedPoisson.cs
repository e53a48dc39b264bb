using Untb.Models.Numerics;

namespace Untb.Models.Distributions;

/// <summary>The Poisson law without its zeros, which is an edge of every Poisson mixture, fitted to a sample.</summary>
internal sealed class TruncatedPoisson
{
    public const string Name = "the Poisson";

    /// <param name="classes">A sample with more individuals than species.</param>
    public TruncatedPoisson(AbundanceClasses classes)
    {
        double LogExcess(double logRate) => logRate - Math.Log(-Precise.ExpM1(-Math.Exp(logRate)) * classes.Mean);
        Rate = Math.Exp(Roots.Between(LogExcess, Math.Log(classes.Mean - 1), Math.Log(classes.Mean) + 1e-9));
        LogLikelihood = classes.Sum(LogProbability);
        MixingSlope = classes.Sum(n => n * (n - 1 - Rate)) / 2;
    }

    public double Rate { get; }

    public double LogLikelihood { get; }

    /// <summary>How fast the likelihood rises with the relative variance of the rate, as that leaves 0.</summary>
    public double MixingSlope { get; }

    public double LogProbability(double abundance) =>
        (abundance * Math.Log(Rate)) - Rate - Stirling.LogRising(1, abundance) - Math.Log(-Precise.ExpM1(-Rate));
}
