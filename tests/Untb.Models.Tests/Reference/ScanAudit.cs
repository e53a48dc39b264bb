using Untb.Models.Dynamics;
using Untb.Models.Likelihood;
using Untb.Models.Randomness;

namespace Untb.Models.Tests.Reference;

/// <summary>Holds the scan's error bound, and the fit that leans on it, against one exact ridge.</summary>
/// <param name="HeightShare">The greatest share of its bound that a station's height used.</param>
/// <param name="SlopeShare">The same for the slopes.</param>
/// <param name="Shortfall">How far the fit is below the highest point that was found without the scan.</param>
internal readonly record struct ScanAudit(double HeightShare, double SlopeShare, double Shortfall)
{
    public static IReadOnlyList<string> Shapes { get; } = ["neutral", "even", "dominated", "two-humped", "singletons"];

    public static ScanAudit Worst(ScanAudit a, ScanAudit b) =>
        new(
            Math.Max(a.HeightShare, b.HeightShare),
            Math.Max(a.SlopeShare, b.SlopeShare),
            Math.Max(a.Shortfall, b.Shortfall)
        );

    public static ScanAudit Of(string shape, RandomSource random)
    {
        var search = new PeakSearch();
        var sample = search.Load(Draw(shape, random));
        while (sample.IsDegenerate)
        {
            sample = search.Load(Draw(shape, random));
        }

        var scan = new RidgePoint[RidgeScan.Points];
        RidgeScan.Run(sample, scan);
        var contour = new Contour(sample);
        RidgePoint[] exact = [scan[0], .. scan[1..^1].Select(at => contour.Profile(at.Position, at.Theta)), scan[^1]];
        var inside = scan.Zip(exact).ToArray()[1..^1];
        return new ScanAudit(
            inside.Max(pair => Math.Abs(pair.First.Height - pair.Second.Height) / pair.First.Error),
            inside.Max(pair => Math.Abs(pair.First.Slope - pair.Second.Slope) / pair.First.SlopeError),
            Top(exact, contour) - search.Highest().Height
        );
    }

    // Bisects wherever the exact slope turns down between two stations.
    private static double Top(RidgePoint[] exact, Contour contour)
    {
        var top = exact.Max(point => point.Height);
        for (var station = 1; station < exact.Length; station++)
        {
            var (left, right) = (exact[station - 1], exact[station]);
            for (var round = 0; round < 14 && left.Slope > 0 && right.Slope <= 0; round++)
            {
                var middle = contour.Profile((left.Position + right.Position) / 2, left.Theta);
                (left, right) = middle.Slope > 0 ? (middle, right) : (left, middle);
                top = Math.Max(top, middle.Height);
            }
        }

        return top;
    }

    private static int[] Draw(string shape, RandomSource random)
    {
        double Between(double low, double high) => low * Math.Pow(high / low, random.NextDouble());
        int[] Hump(double mostSpecies, double least, double most)
        {
            var middle = Between(least, most);
            var spread = Between(0.01, 1);
            var species = Enumerable.Range(0, (int)Between(1, mostSpecies));
            return [.. species.Select(_ => (int)Math.Ceiling(middle * Math.Exp(spread * random.NextNormal())))];
        }

        return shape switch
        {
            "even" => Hump(1000, 1, 5000),
            "dominated" => [(int)Between(100, 5e6), .. Hump(300, 0.5, 20)],
            "two-humped" => [.. Hump(500, 0.5, 30), .. Hump(200, 30, 20_000)],
            "singletons" => [.. Enumerable.Repeat(1, (int)Between(2, 20_000)), .. Hump(6, 1, 10)],
            _ => NeutralSampler
                .Sample(Between(0.3, 1000), Between(1e-4, 1), (int)Between(4, 3e6), random)
                .Abundances.ToArray(),
        };
    }
}
