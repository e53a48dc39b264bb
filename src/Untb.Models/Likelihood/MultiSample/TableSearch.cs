using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>Finds the highest peak of a table's likelihood. See docs/sites.md, "The fit".</summary>
internal sealed class TableSearch
{
    private const double Tolerance = 1e-10;

    // With more groups than this, each I is well pinned down by the other samples' view of the metacommunity: one
    // climb finds the peak, and the curvature gives the intervals.
    private const int FewGroups = 12;

    private readonly SiteTable _table;
    private readonly IReadOnlyList<Community> _samples;
    private readonly bool _isShared;
    private readonly GroupedTable _grouped;
    private readonly TableSurface _surface;

    public TableSearch(SiteTable table, bool isShared, IParallelLoop loop)
    {
        if (!MultiSample.HasEstimate(table))
        {
            throw new ArgumentException("A table of one species or none but singletons has no estimate.");
        }

        _table = table;
        _samples = table.Samples();
        _isShared = isShared;
        _grouped = new GroupedTable(table, Groups());
        _surface = new TableSurface(_grouped, loop);
    }

    public MultiSampleFit Fit(bool intervals, MultiSampleFit? from)
    {
        var occupied = _samples.Where(sample => sample.Individuals > 0).ToList();
        if (occupied.Count == 1)
        {
            return FitOne(occupied[0], intervals);
        }

        var peak = HighestPeak(from);
        var theta = TableSurface.Theta(peak.At[_surface.ThetaIndex]);
        var immigrants = BySample(group => _surface.Immigrants(group, peak.At[group]), 0, double.NaN);
        var height = double.IsFinite(theta) ? peak.Value : MultiSample.WithEndlessPool(_table, immigrants);
        var estimated = _samples.Count(sample => sample.Individuals > 1);
        var fit = new MultiSampleFit(theta, immigrants, height, 1 + (_isShared ? Math.Min(1, estimated) : estimated));
        return intervals ? WithIntervals(fit, peak) : fit;
    }

    /// <summary>With one I for all samples, the greatest log-likelihood at a given θ, climbing from some I.</summary>
    public double ProfileOfTheta(double theta, double immigrants) => Profile(theta, immigrants, _surface.ThetaIndex);

    /// <summary>The same at a given I, climbing from some θ.</summary>
    public double ProfileOfImmigrants(double immigrants, double theta) => Profile(theta, immigrants, held: 0);

    private double Profile(double theta, double immigrants, int held) =>
        _surface.Climb.From(_surface.Place(theta, immigrants), Tolerance, held).Value;

    // The likelihood of a group whose samples each hold one species rises all the way to I = 0.
    private List<int> Groups()
    {
        var anyIsMixed = _samples.Any(sample => sample.Richness > 1);
        List<int> groups = [];
        var next = 0;
        foreach (var sample in _samples)
        {
            var isFitted = _isShared ? anyIsMixed && sample.Individuals > 1 : sample.Richness > 1;
            groups.Add(isFitted ? next : GroupedTable.NoGroup);
            next += isFitted && !_isShared ? 1 : 0;
        }

        return groups;
    }

    private List<T> BySample<T>(Func<int, T> ofGroup, T ofOneSpecies, T unknown)
    {
        var values = Enumerable.Range(0, _grouped.GroupCount).Select(ofGroup).ToList();
        T Of(Community sample, int group)
        {
            if (sample.Individuals < 2)
            {
                return unknown;
            }

            return group == GroupedTable.NoGroup ? ofOneSpecies : values[group];
        }

        return [.. _samples.Zip(_grouped.Groups, Of)];
    }

    // One sample has Etienne's first formula, whose own search also tells its two edges apart.
    private MultiSampleFit FitOne(Community sample, bool intervals)
    {
        double Immigrants(double m) => Immigration.Immigrants(m, sample.Individuals);

        var one = Etienne.Fit(sample);
        var fit = new MultiSampleFit(one.Theta, BySample(_ => Immigrants(one.M), 0, double.NaN), one.LogLikelihood, 2);
        if (!intervals)
        {
            return fit;
        }

        var box = EtienneProfile.Intervals(sample);
        var range = new Interval(Immigrants(box.M.Low), Immigrants(box.M.High));
        var unknown = new Interval(double.NaN, double.NaN);
        return fit with { ThetaInterval = box.Theta, ImmigrantIntervals = BySample(_ => range, unknown, unknown) };
    }

    private NewtonClimb.Point HighestPeak(MultiSampleFit? shared)
    {
        List<NewtonClimb.Point> peaks = [];
        bool IsKnown(double[] at) =>
            peaks.Exists(peak => peak.At.Zip(at).All(pair => Math.Abs(pair.First - pair.Second) < 0.02));

        foreach (var start in Starts(shared))
        {
            peaks.Add(_surface.Climb.From(start, Tolerance, isKnown: IsKnown));
        }

        var highest = peaks.MaxBy(peak => peak.Value)!;
        if (_table.Cells > _table.Richness)
        {
            return highest;
        }

        // No species is in two samples, so θ may be infinite. A climb only creeps towards that edge.
        double[] atEdge = [.. highest.At[..^1], TableSurface.LogThetas.High];
        var edge = _surface.Climb.From(atEdge, Tolerance, held: _surface.ThetaIndex);
        return edge.Value > highest.Value - 1e-6 ? edge : highest;
    }

    // As for one sample, the likelihood has a ridge from m = 1 to a large θ, and may peak towards either end.
    private IEnumerable<double[]> Starts(MultiSampleFit? shared)
    {
        var size = _samples.Where(sample => sample.Individuals > 0).Average(sample => sample.Individuals);
        var richness = _samples.Where(sample => sample.Individuals > 0).Average(sample => sample.Richness);
        var leastImmigrants = RoughTheta(size, richness);
        var leastTheta = RoughTheta(_table.Individuals, _table.Richness);
        if (shared is not null)
        {
            var immigrants = shared.Immigrants.FirstOrDefault(each => each > 0, leastImmigrants);
            yield return _surface.Place(Math.Min(shared.Theta, 1e3 * leastTheta), immigrants);
        }

        if (_grouped.GroupCount <= FewGroups)
        {
            yield return _surface.Place(1.5 * leastTheta, 4 * leastImmigrants);
            yield return _surface.Place(leastTheta, double.PositiveInfinity);
            yield return _surface.Place(10 * leastTheta, leastImmigrants);
        }
    }

    // Solves S = θ ln(1 + J/θ), kept finite where all are singletons.
    private static double RoughTheta(double individuals, double richness)
    {
        var theta = richness;
        for (var round = 0; round < 20; round++)
        {
            theta = richness / Precise.Log1P(individuals / theta);
        }

        return theta;
    }

    private MultiSampleFit WithIntervals(MultiSampleFit fit, NewtonClimb.Point peak)
    {
        var intervals = new PeakIntervals(_surface.Climb, peak);
        Interval OfGroup(int group)
        {
            var range = _grouped.GroupCount <= FewGroups ? intervals.ByProfile(group) : intervals.ByCurvature(group);
            return new Interval(_surface.Immigrants(group, range.High), _surface.Immigrants(group, range.Low));
        }

        var logThetas = intervals.ByProfile(_surface.ThetaIndex);
        return fit with
        {
            ThetaInterval = new Interval(TableSurface.Theta(logThetas.Low), TableSurface.Theta(logThetas.High)),
            ImmigrantIntervals = BySample(OfGroup, new(0, double.NaN), new(double.NaN, double.NaN)),
        };
    }
}
