using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;
using Untb.Runner;
using Untb.Runner.Contract;
using Untb.Runner.Reports.Figures;
using Untb.Runner.Storage;
using Untb.Runner.Tables;
using Untb.Tests.Support;

namespace Untb.Benchmarks;

internal sealed class LikelihoodBenchmark : IBenchmark
{
    private const int Replicates = 5000;

    public string Name => "likelihood";

    public void Run(Scorecard scorecard)
    {
        static double PerReplicate(bool fitInFull, int cores) =>
            Timing.BestSeconds(4, () =>
                new NeutralityTest { Bootstrap = Replicates, KeepReplicates = fitInFull }.Run(
                    Workbench.Bci,
                    new RandomSource(1),
                    new ParallelLoop(cores)
                )
            ) / Replicates;

        var replicate = PerReplicate(fitInFull: true, 1);
        scorecard.Note("BCI replicate, sample and global fit, one core", replicate * 1e6, "µs");
        scorecard.Note("the same when only the p-value is wanted", PerReplicate(fitInFull: false, 1) * 1e6, "µs");
        scorecard.AtLeast("speed on two cores", replicate / PerReplicate(fitInFull: true, 2), "times", 1.8);
        var plain = Timing.BestSeconds(2, () => new PlainEtienne(Workbench.Bci).Climb(35, 0.5));
        scorecard.Note("one BCI fit by the O(J²) reference", plain, "s");
        scorecard.AtLeast("replicate against the reference", plain / replicate, "times", 2000);
        if (GuildsSeconds() is { } peer)
        {
            scorecard.Note("one BCI fit by GUILDS 1.4.5", peer, "s");
            scorecard.AtLeast("replicate against GUILDS", peer / replicate, "times", 30_000);
        }

        ChartFitTime(scorecard);
        using var bench = new Workbench();
        scorecard.Note(
            "`untb test` on BCI, 1,000 replicates, whole process",
            Timing.BestSeconds(3, () => bench.RunProcess("test", Workbench.BciPath, "--pool")),
            "s"
        );
        if (Repository.HasShared)
        {
            var (seconds, megabytes) = bench.RunProcess("fit", Repository.Shared("data/copepod.csv"));
            scorecard.Note("`untb fit` on 1.8 million copepods, whole process", seconds, "s");
            scorecard.AtMost("its memory", megabytes, "MB", 500);
        }
    }

    private static void ChartFitTime(Scorecard scorecard)
    {
        var times = new Table(new("fit_time", "", [Column.Integer("J", ""), Column.Real("µs for a global fit", "")]));
        var search = new PeakSearch();
        foreach (var size in Enumerable.Range(2, 6).Select(power => (int)Math.Pow(10, power)))
        {
            var samples = Enumerable
                .Range(0, 200)
                .Select(seed => NeutralSampler.Sample(50, 0.1, size, new RandomSource(seed)))
                .ToList();
            void FitAll()
            {
                foreach (var sample in samples)
                {
                    search.Load(sample.Abundances.ToArray());
                    search.Highest();
                }
            }

            var microseconds = Timing.BestSeconds(3, FitAll) / samples.Count * 1e6;
            scorecard.Note(
                $"fit at J = {size:n0}, with {samples.Average(sample => sample.Richness):f0} species",
                microseconds,
                "µs"
            );
            times.Add(size, microseconds);
        }

        var line = new Layer(Mark.LinePoints, times, times.Schema.Columns[0].Name, times.Schema.Columns[1].Name);
        var plot = new Plot("fit_time", "Fit time against J", [line]) { LogX = true, YRange = (0, 300) };
        AtomicFile.WriteText(Repository.PathOf("results/fit-time.svg"), Figure.Draw(plot).Svg);
    }

    // Null unless R has that very version; a later one gives wrong values on BCI.
    private static double? GuildsSeconds()
    {
        var script =
            "stopifnot(packageVersion('GUILDS') == '1.4.5'); "
                + $"counts <- c({string.Join(',', Workbench.Bci.Abundances.ToArray())})\n"
            + "cat(min(replicate(3, system.time(GUILDS::maxLikelihood.ESF(c(35, 0.5), counts, "
            + "verbose = FALSE))[['elapsed']])))\n";
        try
        {
            var (code, output, _) = new ChildProcess("Rscript", ["-"])
            {
                Input = script,
                TimeLimit = TimeSpan.FromMinutes(5),
            }.Run(CancellationToken.None);
            return code == 0 ? double.Parse(output.Split('\n')[^1]) : null;
        }
        catch (UserException)
        {
            return null;
        }
    }
}
