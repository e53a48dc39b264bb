using Untb.Models.Numerics;

namespace Untb.Models.Distributions;

/// <summary>
/// Profiles the Poisson-lognormal's likelihood for one sample along σ²/(1 + σ²), which runs from the Poisson at 0 to
/// a power law at 1.
/// </summary>
internal sealed class PoissonLognormalFitter(AbundanceClasses classes)
{
    // Nearer to the Poisson, the slope is lost in the error of the integrals.
    private const double NearestToPoisson = 1e-6;
    private const int MostSteps = 100;

    // σ is 0, 0.2, 0.5, 1, 1.7, 3, 7 and infinity.
    private static readonly double[] Grid = [0, 0.04, 0.2, 0.5, 0.75, 0.9, 0.98, 1];

    private readonly TruncatedPoisson? _poisson = classes.AreSingletons ? null : new(classes);
    private readonly double _meanLog = classes.Sum(Math.Log) / classes.Richness;

    // The best tilts so far by their precision, from which the next search starts.
    private readonly List<LognormalMixture> _known = [];

    public DistributionFit Fit()
    {
        if (_poisson is null)
        {
            return DistributionFit.OfSingletons(("mu", double.NegativeInfinity), ("sigma", 0));
        }

        var best = ProfileSearch.Highest(Profile, Grid);
        if (best < NearestToPoisson)
        {
            var mu = Math.Log(_poisson.Rate);
            var limit = DistributionFit.Of(classes, _poisson.LogProbability, ("mu", mu), ("sigma", 0));
            return limit with { Edge = TruncatedPoisson.Name };
        }

        var law = BestAt(PrecisionAt(best)).Law;
        var logSeen = law.Seen().LogMass;
        (string, double)[] estimates = [("mu", law.Tilt / law.Precision), ("sigma", 1 / Math.Sqrt(law.Precision))];
        var fit = DistributionFit.Of(classes, n => law.Given(n).LogMass - logSeen, estimates);
        return fit with { Edge = best == 1 ? "a power law" : null };
    }

    /// <summary>The 95% profile interval of σ about its estimate, which may be at an edge.</summary>
    public Interval SigmaInterval(double sigma)
    {
        var peak = 1 / (1 + (1 / (sigma * sigma)));

        // Half the 95% point of χ² with one degree of freedom.
        var level = Profile(peak).Height - 1.920729410347062;
        double End(double limit)
        {
            var isOpen = Profile(limit).Height >= level;
            var place = isOpen ? limit : Roots.Between(at => Profile(at).Height - level, peak, limit, 1e-7);
            return Math.Sqrt(place / (1 - place));
        }

        return new Interval(End(0), End(1));
    }

    private static double PrecisionAt(double place) => (1 - place) / place;

    private (double Height, double Slope) Profile(double place)
    {
        if (place < NearestToPoisson)
        {
            return (_poisson!.LogLikelihood, _poisson.MixingSlope);
        }

        var best = BestAt(PrecisionAt(place));
        return (best.Height, -best.PrecisionSlope / (place * place));
    }

    // Newton's method in the tilt, within a bracket that the signs of the slopes keep narrowing.
    private Point BestAt(double precision)
    {
        // Beyond these, nearly all species that are seen would be singletons, or above any count.
        var (low, high) = (-1 - (40 * (precision + Math.Sqrt(precision))), 25 * precision);
        var tilt = Math.Clamp(FirstTilt(precision), Precise.Lerp(low, high, 1e-3), Precise.Lerp(low, high, 1 - 1e-2));
        var point = Evaluate(new(tilt, precision));
        for (var steps = 0; steps < MostSteps; steps++)
        {
            var move = -point.TiltSlope / point.TiltCurvature;
            if (point.TiltCurvature < 0 && move * point.TiltSlope < 1e-13 * classes.Richness)
            {
                break;
            }

            (low, high) = point.TiltSlope > 0 ? (tilt, high) : (low, tilt);
            tilt = point.TiltCurvature < 0 && tilt + move > low && tilt + move < high ? tilt + move : (low + high) / 2;
            point = Evaluate(new(tilt, precision));
        }

        _known.Add(point.Law);
        return point;
    }

    // The tilt is about -1/2 for a power law, and rises by about the mean of ln n with each unit of precision.
    private double FirstTilt(double precision)
    {
        if (_known.Count == 0)
        {
            return precision * Math.Min(_meanLog, Math.Log(_poisson!.Rate));
        }

        double Distance(LognormalMixture law) => Math.Abs((1 / (1 + law.Precision)) - (1 / (1 + precision)));
        var nearest = _known.MinBy(Distance);
        return ((nearest.Tilt + 0.4) * (precision + 0.01) / (nearest.Precision + 0.01)) - 0.4;
    }

    // The derivatives of an exponential family are the moments given the counts, less those of all species seen.
    private Point Evaluate(LognormalMixture law)
    {
        var seen = law.Seen();
        double height = 0,
            slope = 0,
            curvature = 0,
            squares = 0;
        foreach (var (abundance, species) in classes.All)
        {
            var given = law.Given(abundance);
            var shift = given.Mean - seen.Mean;
            height += species * (given.LogMass - seen.LogMass);
            slope += species * shift;
            curvature += species * (given.Variance - seen.Variance);
            squares += species * shift * shift;
        }

        return new Point(law, height, slope, curvature, -(curvature + squares) / 2);
    }

    private sealed record Point(
        LognormalMixture Law,
        double Height,
        double TiltSlope,
        double TiltCurvature,
        double PrecisionSlope
    );
}
