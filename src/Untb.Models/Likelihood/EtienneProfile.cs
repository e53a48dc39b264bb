using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// Profile-likelihood intervals for θ and m, from cross-sections of the likelihood's ridge.
/// See docs/likelihood.md, "Profile intervals".
/// </summary>
public sealed class EtienneProfile
{
    // A section keeps this far from the edges, where w is 0 or infinite.
    private const double NearEdge = 1e-7;

    // Each zoom tries so many positions on either side of the best so far. Against 7 zooms, 95% of the ends of 60
    // samples' intervals were within 3·10⁻⁵ and all within 3·10⁻³; with 2 zooms, within 4·10⁻³ and 3·10⁻².
    private const int Zooms = 4;
    private const int ZoomPoints = 3;

    // In ln θ, for where a section meets the level.
    private const double EndTolerance = 1e-5;

    private readonly Spectrum _sample;
    private readonly Contour _contour;
    private readonly RidgePoint[] _ridge = new RidgePoint[RidgeScan.Points];
    private readonly double _level;
    private readonly List<Section> _firstSections;

    private EtienneProfile(Spectrum sample, List<RidgePoint> peaks, double depth)
    {
        _sample = sample;
        _contour = new Contour(sample);
        _level = peaks[0].Height - depth;
        RidgeScan.Run(sample, _ridge);
        var stations = Enumerable.Range(0, RidgeScan.Points).Select(Ridge.PositionOf);
        _firstSections = SectionsAt(stations.Concat(peaks.Select(peak => peak.Position)));
    }

    /// <summary>
    /// The extent of all parameters within a depth of the greatest log-likelihood, mostly to four digits. Where a
    /// second peak is that high it lies inside, and so does the valley between.
    /// </summary>
    /// <param name="community">A sample that allows an estimate.</param>
    /// <param name="depth">1.92 gives 95% intervals.</param>
    public static ParameterBox Intervals(Community community, double depth = 1.920729410347062)
    {
        var search = new PeakSearch();
        var sample = search.Load(community.Abundances.ToArray());
        if (sample.IsDegenerate)
        {
            throw new ArgumentException("The sample allows no estimate.", nameof(community));
        }

        return new EtienneProfile(sample, search.All(), depth).Extent();
    }

    private ParameterBox Extent()
    {
        // The two edges are equally high, so both are inside or neither is.
        var reachesEdges = _ridge[0].Height >= _level;
        var lowTheta = Least(box => box.Theta.Low);
        var highTheta = reachesEdges ? double.PositiveInfinity : Greatest(box => box.Theta.High);
        var lowM = Least(box => box.M.Low);
        var highM = reachesEdges ? 1 : Greatest(box => box.M.High);
        return new ParameterBox(new Interval(lowTheta, highTheta), new Interval(lowM, highM));
    }

    private double Least(Func<ParameterBox, double> read) => -Greatest(box => -read(box));

    private double Greatest(Func<ParameterBox, double> read)
    {
        var best = _firstSections.MaxBy(section => read(section.Box));
        var step = 1.0 / Ridge.Intervals;
        for (var zoom = 0; zoom < Zooms; zoom++)
        {
            step /= ZoomPoints + 1;
            List<double> positions = [];
            for (var index = -ZoomPoints; index <= ZoomPoints; index++)
            {
                positions.Add(best.Position + index * step);
            }

            best = SectionsAt(positions).MaxBy(section => read(section.Box));
        }

        return read(best.Box);
    }

    private List<Section> SectionsAt(IEnumerable<double> positions)
    {
        List<Section> sections = [];
        foreach (var position in positions)
        {
            var box = CutAt(Math.Clamp(position, NearEdge, 1 - NearEdge));
            if (box is not null)
            {
                sections.Add(new Section(position, box.Value));
            }
        }

        return sections;
    }

    // Where the level cuts the line of parameters that share a saddle point; null if the ridge is below it there.
    private ParameterBox? CutAt(double position)
    {
        var near = _ridge[Ridge.NearestStation(position)];
        var top = _contour.Profile(position, near.Theta * (1 - near.Position) / (1 - position));
        if (top.Height < _level)
        {
            return null;
        }

        var vertex = _contour.CentreOn(Ridge.SaddleAt(position));
        var low = ThetaAtLevel(top, vertex, direction: -1);
        var high = ThetaAtLevel(top, vertex, direction: 1);
        double M(double theta) => Immigration.Probability(vertex.Immigrants(theta), _sample.Individuals);
        return new ParameterBox(new Interval(low, high), new Interval(M(low), M(high)));
    }

    private double ThetaAtLevel(RidgePoint top, Ancestry vertex, int direction)
    {
        double Excess(double logRatio)
        {
            var theta = top.Theta * Math.Exp(logRatio);
            return _contour.LogLikelihood(theta, vertex.Immigrants(theta)) - _level;
        }

        // ln L falls by roughly S/2 times the square of the change in ln θ. The first guess goes a little further than
        // that, and is never 0, so that doubling it brackets the level.
        var reach = direction * Math.Sqrt((top.Height - _level + 1e-6) * 3 / _sample.Richness);
        while (Excess(reach) > 0)
        {
            reach *= 2;
        }

        return top.Theta * Math.Exp(Roots.Between(Excess, 0, reach, EndTolerance));
    }

    private readonly record struct Section(double Position, ParameterBox Box);
}
