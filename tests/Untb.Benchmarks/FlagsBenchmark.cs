using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Reference.FlagAudit;

namespace Untb.Benchmarks;

/// <summary>The false alarms of `sloan`'s flags, by abundance, also where its assumptions fail.</summary>
internal sealed class FlagsBenchmark : IBenchmark
{
    private const int Tables = 30;

    public string Name => "flags";

    public void Run(Scorecard scorecard)
    {
        static int[] Equal(int samples, int size) => [.. Enumerable.Repeat(size, samples)];
        int[] unequal = [.. Enumerable.Range(0, 16).Select(sample => (int)(150 * Math.Pow(1.3, sample)))];
        (string Name, FlagAudit Audit)[] designs =
        [
            ("log-series", new(LogSeries(80), Equal(24, 800), [120])),
            ("rich lognormal", new(Lognormal(20_000, 1.5), Equal(14, 900), [2000])),
            ("wide lognormal", new(Lognormal(1000, 2.5), Equal(20, 1500), [60])),
            ("nearly even", new(Lognormal(200, 0.3), Equal(25, 400), [40])),
            ("unequal depths", new(Lognormal(3000, 1.8), unequal, [300])),
            ("unequal I", new(Lognormal(1500, 1.5), Equal(20, 1000), [30, 1000])),
            ("clumps", new(Lognormal(1500, 1.5), Equal(20, 2000), [500], Clump: 2)),
        ];
        foreach (var (name, audit) in designs)
        {
            foreach (var (least, (taxa, flagged)) in Classes.Zip(audit.Run(Tables, seed: 2)))
            {
                // 5%, and three of its standard errors.
                var most = 100 * (0.05 + 3 * Math.Sqrt(0.05 / Math.Max(1, taxa)));
                var what = $"{name}: of {taxa:n0} taxa in the class from {least}";
                scorecard.AtMost(what, 100.0 * flagged / Math.Max(1, taxa), "% flagged", most);
            }
        }
    }
}
