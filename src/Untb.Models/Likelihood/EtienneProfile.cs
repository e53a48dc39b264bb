using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>Profile-likelihood intervals for θ and m, from cross-sections of the likelihood's ridge.</summary>
public sealed class EtienneProfile
{
    private const double NearEdge = 1e-7;
    private const int Sections = 40,
        Zooms = 4,
        ZoomPoints = 3;

    private readonly Spectrum _sample;
    private readonly Contour _contour;
    private readonly RidgePoint[] _ridge = new RidgePoint[RidgeScan.Points];
    private readonly double _level;

    private EtienneProfile(Spectrum sample, double level)
    {
        (_sample, _contour, _level) = (sample, new Contour(sample), level);
        RidgeScan.Run(sample, _ridge);
    }

    /// <summary>
    /// The extent of all parameters within a depth of the greatest log-likelihood, to about four digits. Where a
    /// second peak is that high it lies inside, and so does the valley between.
    /// </summary>
    /// <param name="community">A sample that allows an estimate.</param>
    /// <param name="depth">1.92 gives 95% intervals.</param>
    public static ParameterBox Intervals(Community community, double depth = 1.920729410347062)
    {
        var search = new PeakSearch();
        var sample = search.Load(community.Abundances.ToArray());
        var peaks = sample.IsDegenerate
            ? throw new ArgumentException("The sample allows no estimate.", nameof(community))
            : search.All();
        var profile = new EtienneProfile(sample, peaks[0].Height - depth);
        var positions = Enumerable
            .Range(0, Sections + 1)
            .Select(index => (double)index / Sections)
            .Concat(peaks.Select(peak => peak.Position));
        var sections = positions.Select(position => (position, profile.Section(position))).ToList();
        double Extreme(Func<ParameterBox, double> read, int sign) =>
            sign * profile.Greatest(sections, box => sign * read(box));
        var reachesEdges = profile._ridge[0].Height >= profile._level;
        return new ParameterBox(
            new(
                Extreme(box => box.Theta.Low, -1),
                reachesEdges ? double.PositiveInfinity : Extreme(box => box.Theta.High, 1)
            ),
            new(Extreme(box => box.M.Low, -1), reachesEdges ? 1 : Extreme(box => box.M.High, 1))
        );
    }

    private double Greatest(List<(double Position, ParameterBox? Box)> sections, Func<ParameterBox, double> read)
    {
        (double Position, double Value) Best(IEnumerable<(double Position, ParameterBox? Box)> among) =>
            among
                .Where(each => each.Box is not null)
                .Select(each => (each.Position, Value: read(each.Box!.Value)))
                .MaxBy(each => each.Value);

        var (best, step) = (Best(sections), 1.0 / Sections);
        for (var zoom = 0; zoom < Zooms; zoom++)
        {
            step /= ZoomPoints + 1;
            best = Best(
                Enumerable
                    .Range(-ZoomPoints, 2 * ZoomPoints + 1)
                    .Select(index => best.Position + index * step)
                    .Select(position => (position, Section(position)))
            );
        }

        return best.Value;
    }

    // Where the level cuts the line of parameters that share a saddle point; null if the ridge is below it there.
    private ParameterBox? Section(double position)
    {
        position = Math.Clamp(position, NearEdge, 1 - NearEdge);
        var near = _ridge[Math.Clamp((int)Math.Round(position * AncestryTable.Intervals), 1, RidgeScan.Points - 2)];
        var top = _contour.Profile(position, near.Theta * (1 - near.Position) / (1 - position));
        if (top.Height < _level)
        {
            return null;
        }

        var centre = _contour.CentreOn(RidgePoint.SaddleAt(position));
        double Height(double theta) => _contour.LogLikelihood(theta, centre.Immigrants(theta));
        double Excess(double logRatio) => Height(top.Theta * Math.Exp(logRatio)) - _level;
        double End(int direction)
        {
            var reach = direction * Math.Sqrt((top.Height - _level + 1e-6) * 3 / _sample.Richness);
            while (Excess(reach) > 0)
            {
                reach *= 2;
            }

            return top.Theta * Math.Exp(Roots.Between(Excess, 0, reach, 1e-5));
        }

        double M(double theta) =>
            EtienneFit.At(top with { Immigrants = centre.Immigrants(theta) }, _sample.Individuals).M;
        double low = End(-1),
            high = End(1);
        return new ParameterBox(new(low, high), new(M(low), M(high)));
    }
}
