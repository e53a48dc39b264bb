using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Likelihood;
using Untb.Models.Randomness;
using Untb.Runner;

namespace Untb.Benchmarks;

/// <summary>The likelihood of several samples. NMGS is timed too if UNTB_NMGS names its executable.</summary>
internal sealed class SitesBenchmark : IBenchmark
{
    public string Name => "sites";

    public void Run(Scorecard scorecard)
    {
        using var bench = new Workbench();
        var lines = File.ReadLines(Workbench.BciPath).Skip(1);
        int[][] rows = [.. lines.Select(line => Array.ConvertAll(line.Split(',')[1..], int.Parse))];
        var ours = Timing.BestSeconds(10, () => MultiSample.FitEach(SiteTable.FromRows(rows)));
        scorecard.Note("the 50 BCI plots, an I for each with intervals, one core", ours, "s");
        if (Environment.GetEnvironmentVariable("UNTB_NMGS") is { } program)
        {
            var peer = NmgsSeconds(program, rows, bench);
            scorecard.Note("the same by NMGS at its defaults, without its test", peer, "s");
            scorecard.AtLeast("against NMGS", peer / ours, "times", 100);
        }

        var halves = rows.Select((_, plot) => $"{plot + 1},{(plot < rows.Length / 2 ? "west" : "east")}");
        var metadata = bench.Write("halves.csv", halves.Prepend("plot,half"));
        var compared = bench.RunProcess("compare", Workbench.BciPath, "--metadata", metadata, "--by", "half");
        scorecard.AtMost("two groups of 25 plots, 999 permutations, whole process", compared.Seconds, "s", 60);

        var (cells, seconds, megabytes) = FitLarge(bench, samples: 200, theta: 1700);
        scorecard.AtMost($"10,000 taxa by 200 samples, {cells:n0} cells, whole process", seconds, "s", 60);
        scorecard.AtMost("its memory", megabytes, "MB", 1000);
        var smaller = FitLarge(bench, samples: 50, theta: 2200);
        var growth = seconds / cells / (smaller.Seconds / smaller.Cells);
        scorecard.AtMost($"time for each cell, against a table of {smaller.Cells:n0}", growth, "times", 1.25);
    }

    private static double NmgsSeconds(string program, int[][] rows, Workbench bench)
    {
        var header = $"OTUs,{string.Join(',', rows.Select((_, plot) => $"S{plot}"))}";
        var species = rows[0].Select((_, index) => $"C{index},{string.Join(',', rows.Select(row => row[index]))}");
        var input = bench.Write("nmgs.csv", species.Prepend(header));
        var nmgs =
            new ChildProcess(program, ["-in", input, "-out", bench["out"]]) { TimeLimit = TimeSpan.FromHours(1) };
        return Timing.Seconds(() => ArgumentOutOfRangeException.ThrowIfNotEqual(nmgs.Run(default).ExitCode, 0));
    }

    // Both variants, the intervals and the test, from a file.
    private static (int Cells, double Seconds, double Megabytes) FitLarge(Workbench bench, int samples, double theta)
    {
        var sizes = Enumerable.Repeat(50_000, samples).ToList();
        var table = MultiSampleSampler.Sample(theta, sizes.ConvertAll(_ => 1000.0), sizes, new RandomSource(1));
        var lines = Enumerable.Range(0, table.SpeciesCount).SelectMany(species =>
            table.Occurrences(species).Select(cell => $"S{cell.Sample},OTU{species},{cell.Count}")
        );
        var file = bench.Write("large.csv", lines.Prepend("site,species,count"));
        var (seconds, megabytes) = bench.RunProcess("fit", file, "--model", "multi_sample", "--immigration", "each");
        return (table.Cells, seconds, megabytes);
    }
}
