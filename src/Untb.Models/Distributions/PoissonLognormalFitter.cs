using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.Optimization;
using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Distributions;

/// <summary>Climbs the Poisson-lognormal's likelihood for one sample, and profiles it along σ.</summary>
internal sealed class PoissonLognormalFitter(Community community)
{
    // At these two it stands for its limits: a Poisson law, and a power law.
    private const double LeastSigma = 0.01;
    private const double GreatestSigma = 100;

    // Past these the ridge, along which μ goes like −σ², is too long and flat for a simplex.
    private const double SimplexMu = -30;
    private const double SimplexSigma = 12;

    // Above the logarithm of any count.
    private const double GreatestMu = 25;

    private readonly List<KeyValuePair<int, int>> _classes = PoissonLognormal.Classes(community);

    public PoissonLognormal? Fit()
    {
        var near = Climb();
        if (near is not null && near.Mu > SimplexMu + 1 && near.Sigma < SimplexSigma - 0.5)
        {
            return near.Sigma > 2 * LeastSigma ? near : null;
        }

        var far = BestAt(Roots.Peak(Profile, Math.Log(LeastSigma), Math.Log(GreatestSigma), 1e-5));
        return far.Sigma is > 2 * LeastSigma and < 0.9 * GreatestSigma ? far : null;
    }

    public Interval SigmaInterval(PoissonLognormal fit)
    {
        // Half the 95% point of χ² with one degree of freedom.
        var level = fit.LogLikelihood(_classes) - 1.920729410347062;
        double? End(double limit)
        {
            var inside = Math.Log(fit.Sigma);
            for (var stride = 0.2; inside != limit; stride *= 2)
            {
                var next = limit > inside ? Math.Min(limit, inside + stride) : Math.Max(limit, inside - stride);
                if (Profile(next) < level)
                {
                    return Math.Exp(Roots.Between(logSigma => Profile(logSigma) - level, inside, next, 1e-4));
                }

                inside = next;
            }

            return null;
        }

        return new Interval(End(Math.Log(LeastSigma)) ?? 0, End(Math.Log(GreatestSigma)) ?? double.PositiveInfinity);
    }

    private PoissonLognormal? Climb()
    {
        static PoissonLognormal Bounded(Vector<double> point) =>
            new(Math.Clamp(point[0], SimplexMu, GreatestMu), Math.Clamp(Math.Exp(point[1]), LeastSigma, SimplexSigma));

        try
        {
            var start = _classes.Sum(each => each.Value * Math.Log(each.Key)) / community.Richness;
            var best = NelderMeadSimplex.Minimum(
                ObjectiveFunction.Value(point => 1 - Bounded(point).LogLikelihood(_classes)),
                CreateVector.Dense([start, 0.0]),
                CreateVector.Dense([-0.53, 0.31]),
                1e-11,
                2000
            );
            return Bounded(best.MinimizingPoint);
        }
        catch (MaximumIterationsException)
        {
            return null;
        }
    }

    private double Profile(double logSigma) => BestAt(logSigma).LogLikelihood(_classes);

    // Far below μ = −σ², nearly every species that is seen would be a singleton.
    private PoissonLognormal BestAt(double logSigma)
    {
        var sigma = Math.Exp(logSigma);
        double Height(double mu) => new PoissonLognormal(mu, sigma).LogLikelihood(_classes);
        return new PoissonLognormal(
            Roots.Peak(Height, SimplexMu - 1.2 * sigma * sigma, GreatestMu, 1e-4 * sigma),
            sigma
        );
    }
}
