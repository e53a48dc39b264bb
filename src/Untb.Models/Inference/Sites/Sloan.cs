using MathNet.Numerics;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// The conventional fit of the model of Sloan et al. (2006): a taxon with share p of the pool has a beta-distributed
/// share of a sample, and is found where that passes a limit. Its Nm is biased; see docs/sites.md.
/// </summary>
/// <param name="Samples">The number of samples.</param>
/// <param name="DetectionLimit">The least share that is detected, by convention 1/N.</param>
public sealed record Sloan(int Samples, double DetectionLimit)
{
    private const double Deviations = 1.959963984540054;
    private const double LeastNm = 1e-3;
    private const double ScanStep = 1;

    // The band's top is always below 1, so a taxon in every sample would be above it by however little.
    private const double Rounding = 1e-12;

    // From here on the predicted frequencies hardly change: the curve is a step at the limit.
    // The cap keeps the beta function finite.
    private double MostNm => Math.Min(1e3 / DetectionLimit, 1e100);

    /// <summary>F, the share of samples in which a taxon is expected.</summary>
    public double Frequency(double share, double nm) =>
        share >= 1 ? 1 : SpecialFunctions.BetaRegularized(nm * (1 - share), nm * share, 1 - DetectionLimit);

    /// <summary>
    /// Nm by least squares, over the taxa that are in the pool and in a sample. NaN if no Nm is best.
    /// </summary>
    public double FitNm(IEnumerable<SloanTaxon> taxa)
    {
        // Taxa of one share have one prediction, so only their number and mean frequency matter.
        var groups = taxa.Where(Counts)
            .GroupBy(taxon => taxon.Share, taxon => taxon.Frequency)
            .Select(same => (Share: same.Key, Taxa: same.Count(), Mean: same.Average()))
            .OrderBy(group => group.Share)
            .ToList();
        double Closeness(double logNm) =>
            -groups.Sum(group => group.Taxa * Math.Pow(group.Mean - Frequency(group.Share, Math.Exp(logNm)), 2));

        var scan = Generate.LinearRange(Math.Log(LeastNm), ScanStep, Math.Log(MostNm) + ScanStep);
        var heights = Array.ConvertAll(scan, Closeness);
        var best = Array.IndexOf(heights, heights.Max());
        if (heights[best] <= Math.Max(heights[0], heights[^1]) + 1e-12)
        {
            return double.NaN;
        }

        return Math.Exp(Roots.Peak(Closeness, scan[best - 1], scan[best + 1]));
    }

    /// <summary>R², which is negative if the curve does worse than the mean frequency; NaN if all are equal.</summary>
    public double RSquared(IEnumerable<SloanTaxon> taxa, double nm) =>
        Score(taxa, share => Frequency(share, nm), parameters: 1).RSquared;

    /// <summary>
    /// The share of samples in which a taxon is expected if each is a random draw from the pool: the chance that a
    /// binomial count reaches the limit. At the usual limit of 1/N it is 1 − (1 − p)^N.
    /// </summary>
    internal double BinomialFrequency(double share, double depth)
    {
        var least = Math.Max(1, Math.Ceiling(DetectionLimit * depth - 1e-9));
        return share >= 1 ? 1 : SpecialFunctions.BetaRegularized(least, depth - least + 1, share);
    }

    /// <summary>R² of a curve, and its AIC with normal residuals. NaN if all taxa have one frequency.</summary>
    internal static (double RSquared, double Aic) Score(
        IEnumerable<SloanTaxon> taxa,
        Func<double, double> frequency,
        int parameters
    )
    {
        var counted = taxa.Where(Counts).ToList();
        if (counted.DistinctBy(taxon => taxon.Frequency).Count() < 2)
        {
            return (double.NaN, double.NaN);
        }

        var mean = counted.Average(taxon => taxon.Frequency);
        var residual = counted.Sum(taxon => Math.Pow(taxon.Frequency - frequency(taxon.Share), 2));
        var total = counted.Sum(taxon => Math.Pow(taxon.Frequency - mean, 2));

        // The residuals' variance is one more parameter.
        var deviance = counted.Count * (Math.Log(2 * Math.PI * residual / counted.Count) + 1);
        return (1 - residual / total, deviance + 2 * (parameters + 1));
    }

    /// <summary>Wilson's 95% interval about a predicted frequency.</summary>
    public Interval Band(double predicted)
    {
        var widening = Deviations * Deviations / Samples;
        var centre = predicted + widening / 2;
        var half = Math.Sqrt(widening * predicted * (1 - predicted) + widening * widening / 4);
        return new Interval(Math.Max(0, centre - half) / (1 + widening), Math.Min(1, (centre + half) / (1 + widening)));
    }

    /// <summary>Where a taxon lies against the band.</summary>
    public OccupancyClass Classify(SloanTaxon taxon, double nm)
    {
        var band = Band(Frequency(taxon.Share, nm));
        if (taxon.Frequency < band.Low)
        {
            return OccupancyClass.Below;
        }

        return taxon.Frequency > band.High + Rounding ? OccupancyClass.Above : OccupancyClass.Within;
    }

    /// <summary>
    /// The central 95% of Nm over taxa drawn with replacement. It shows the fit's noise, not its bias.
    /// </summary>
    public Interval BootstrapNm(IEnumerable<SloanTaxon> taxa, int replicates, RandomSource random, IParallelLoop loop)
    {
        var counted = taxa.Where(Counts).OrderBy(taxon => (taxon.Share, taxon.Frequency)).ToList();
        var estimates = new double[replicates];
        loop.For(replicates, index =>
        {
            var own = random.Fork(index);
            estimates[index] = FitNm(counted.ConvertAll(_ => counted[own.NextInt(counted.Count)]));
        });
        return Interval.Central(estimates);
    }

    /// <summary>
    /// Whether the fit takes a taxon: the model says nothing of one that the pool or every sample lacks.
    /// </summary>
    public static bool Counts(SloanTaxon taxon) => taxon.Share > 0 && taxon.Frequency > 0;
}
