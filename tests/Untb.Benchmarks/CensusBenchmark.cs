using Untb.Models.Randomness;

namespace Untb.Benchmarks;

internal sealed class CensusBenchmark : IBenchmark
{
    public string Name => "census";

    public void Run(Scorecard scorecard)
    {
        var random = new RandomSource(1);
        using var bench = new Workbench();
        void Compare(string what, int rows, string header, Func<int, string> row, params string[] flags)
        {
            (double Seconds, double Megabytes) Read(int count) =>
                bench.RunProcess([
                    "summary",
                    bench.Write("census.txt", Enumerable.Range(0, count).Select(row).Prepend(header)),
                    .. flags,
                ]);

            var (small, large) = (Read(rows / 10), Read(rows));
            scorecard.Note(what, large.Seconds, "s");
            scorecard.Note("its memory", large.Megabytes, "MB");
            scorecard.AtMost("time against a tenth of the rows", large.Seconds / small.Seconds, "times", 12);
            scorecard.AtMost("memory likewise", large.Megabytes / small.Megabytes, "times", 10);
            if (Workbench.Baseline is { } baseline)
            {
                var before = bench.RunBuild(baseline, ["summary", bench["census.txt"], .. flags]);
                scorecard.AtMost("time against the baseline", large.Seconds / before.Seconds, "times", 0.5);
                scorecard.AtMost("memory likewise", large.Megabytes / before.Megabytes, "times", 1 / 3.0);
            }
        }

        Compare(
            "a table of 2 million stems",
            2_000_000,
            "tag,stem,sp,quadrat,dbh,status",
            row =>
                $"{row / 2},{row % 2 + 1},sp{row / 2 % 307},{row / 1600:0000},"
                + $"{10 + random.NextInt(500)},{(row % 14 < 2 ? 'D' : 'A')}",
            "--where",
            "status=A",
            "--unique",
            "tag",
            "--pool"
        );
        int SparseCount() => random.NextInt(20) == 0 ? random.NextInt(200) : 0;
        Compare(
            "a table of 50,000 OTUs by 500 samples",
            50_000,
            $"#OTU ID\t{string.Join('\t', Enumerable.Range(1, 500).Select(sample => $"S{sample}"))}",
            row => $"{row}\t{string.Join('\t', Enumerable.Range(0, 500).Select(_ => SparseCount()))}"
        );
    }
}
