using System.Runtime.CompilerServices;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>Two censuses of one site, neither of them empty, and how the change between them is scored.</summary>
internal sealed class CensusPair
{
    private readonly double _individuals;

    // By species. A size is the total times (1 - its share), since a species can only change against the others.
    private readonly double[] _sizes;
    private readonly double[] _weights;
    private readonly double[] _commonWeights;
    private readonly double _commonWeight;
    private readonly double[] _scaledChanges;
    private readonly double _length;
    private SplitLaw? _fitted;

    /// <param name="censuses">Each census's count of every species.</param>
    /// <param name="from">The earlier census.</param>
    /// <param name="to">The later one.</param>
    public CensusPair(IReadOnlyList<int[]> censuses, int from, int to)
    {
        var (earlier, later) = (censuses[from], censuses[to]);
        (From, To) = (from, to);
        Species = [.. Enumerable.Range(0, earlier.Length).Where(each => earlier[each] > 0 || later[each] > 0)];
        Totals = Array.ConvertAll(Species, each => (double)earlier[each] + later[each]);
        Later = Array.ConvertAll(Species, each => (double)later[each]);
        _individuals = Totals.Sum();
        Share = Later.Sum() / _individuals;
        _sizes = Array.ConvertAll(Totals, total => total * (1 - (total / _individuals)));

        // A species tells about the dispersion once it has had an event or two, and is larger than a family.
        var rough = _sizes.Select((size, each) => Math.Pow(Change(each), 2) / Math.Sqrt(size)).Sum()
            / (_sizes.Sum(Math.Sqrt) * Share * (1 - Share));
        var informative = 0.5 * (rough + (1 / rough));

        // The score for a variance that grows with the square of abundance, levelling off for the commonest species.
        var common = informative + (Dot(_sizes, _sizes) / _sizes.Sum());
        _weights = Array.ConvertAll(_sizes, size => 1 / (size + informative));
        _commonWeights = Array.ConvertAll(_sizes, size => 1 / (size + common));
        (Weight, _commonWeight) = (Dot(_sizes, _weights), Dot(_sizes, _commonWeights));
        _scaledChanges = [.. _weights.Select((weight, each) => Change(each) * Math.Sqrt(weight))];
        _length = Math.Sqrt(Dot(_scaledChanges, _scaledChanges));
        Observed = ScoreOf(Later, Later.Sum());
    }

    public int From { get; }

    public int To { get; }

    /// <summary>The species in either census. The other lists go by these.</summary>
    public int[] Species { get; }

    /// <summary>Each one's individuals in both censuses.</summary>
    public double[] Totals { get; }

    public double[] Later { get; }

    /// <summary>The later census's share of all individuals.</summary>
    public double Share { get; }

    /// <summary>About the number of species that tell about the dispersion.</summary>
    public double Weight { get; }

    public Score Observed { get; }

    /// <summary>Whether there is a change to score. Of two species, one's gain is just the other's loss.</summary>
    public bool IsInformative => Observed.Dispersion > 0 && Totals.Count(total => total > 1) > 2;

    /// <summary>Pearson's, between the two censuses' counts; 0 where either has all its counts alike.</summary>
    public double Correlation
    {
        get
        {
            var earlier = Totals.Zip(Later, (total, later) => total - later);
            var correlation = MathNet.Numerics.Statistics.Correlation.Pearson(earlier, Later);
            return double.IsNaN(correlation) ? 0 : correlation;
        }
    }

    /// <summary>The law under which the species change as much, on the whole, as they did.</summary>
    public SplitLaw FittedLaw => _fitted ??= Fit();

    /// <summary>A species' later count, less its expectation.</summary>
    public double Change(int species) => Later[species] - (Share * Totals[species]);

    /// <summary>The share of a species' variance that is left once the censuses' sizes are known.</summary>
    public double Freedom(int species) => _sizes[species] / Totals[species];

    /// <summary>The other species' dispersion as a multiple of all species', and their weight.</summary>
    public (double Dispersion, double Weight) Without(int species)
    {
        var weight = _sizes[species] * _weights[species];
        var all = Observed.Dispersion * Weight;
        var observed = Math.Pow(Change(species), 2) * _weights[species] / (Share * (1 - Share));
        var expected = weight * FittedLaw.DispersionAt((long)Totals[species]);
        return (expected < all ? (all - observed) / (all - expected) : 1, Weight - weight);
    }

    /// <summary>The mean of <see cref="Score.Dispersion"/> under a law.</summary>
    public double ExpectedDispersion(SplitLaw law) =>
        _sizes.Select((size, each) => size * _weights[each] * law.DispersionAt((long)Totals[each])).Sum() / Weight;

    /// <summary>The correlation, over species, between its changes and another pair's.</summary>
    public double CorrelationOfChanges(CensusPair other)
    {
        // Both lists of species are in order.
        var (product, theirs) = (0.0, 0);
        for (var own = 0; own < Species.Length; own++)
        {
            while (theirs < other.Species.Length - 1 && other.Species[theirs] < Species[own])
            {
                theirs++;
            }

            product += other.Species[theirs] == Species[own] ? _scaledChanges[own] * other._scaledChanges[theirs] : 0;
        }

        return product / (_length * other._length);
    }

    /// <summary>The scores of neutral replicates, in which each species keeps its total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Score[] Replicates(SplitLaw law, int count, RandomSource random)
    {
        var byTotal = Totals.Distinct().ToDictionary(total => total, total => law.Sampler((long)total));
        var samplers = Array.ConvertAll(Totals, total => byTotal[total]);
        var (later, scores) = (new double[Totals.Length], new Score[count]);
        for (var replicate = 0; replicate < count; replicate++)
        {
            var total = 0.0;
            for (var species = 0; species < later.Length; species++)
            {
                total += later[species] = samplers[species].Draw(random);
            }

            scores[replicate] = ScoreOf(later, total);
        }

        return scores;
    }

    private static double Dot(double[] one, double[] other) => one.Zip(other, (a, b) => a * b).Sum();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Score ScoreOf(double[] later, double laterTotal)
    {
        var share = laterTotal / _individuals;
        double all = 0,
            common = 0;
        for (var species = 0; species < later.Length; species++)
        {
            var change = later[species] - (share * Totals[species]);
            all += change * change * _weights[species];
            common += change * change * _commonWeights[species];
        }

        // Counts in exact proportion leave only rounding.
        return all > 1e-18 && share is > 0 and < 1
            ? new(all / (Weight * share * (1 - share)), (common * Weight / all) - _commonWeight)
            : default;
    }

    // By bisection, since the expectation only levels off where every species is in one census alone.
    private SplitLaw Fit()
    {
        var (low, high) = (Math.Log(SplitLaw.LeastDispersion(Share)), Math.Log(_individuals));
        while (high - low > 1e-3)
        {
            var middle = (low + high) / 2;
            var isTooLow = ExpectedDispersion(new(Share, Math.Exp(middle))) < Observed.Dispersion;
            (low, high) = isTooLow ? (middle, high) : (low, middle);
        }

        return new(Share, Math.Exp((low + high) / 2));
    }

    /// <param name="Dispersion">The species' weighted mean squared change, over the binomial's.</param>
    /// <param name="Excess">How much more the common species changed than that. It is about 0 under drift.</param>
    public readonly record struct Score(double Dispersion, double Excess);
}
