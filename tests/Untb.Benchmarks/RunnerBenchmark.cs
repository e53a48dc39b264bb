namespace Untb.Benchmarks;

internal sealed class RunnerBenchmark : IBenchmark
{
    public string Name => "runner";

    public void Run(Scorecard scorecard)
    {
        using var bench = new Workbench();

        // Two steps a cell: a block of replicates and its summary.
        string Spec(int cells, int replicates = 1) =>
            bench.Write(
                $"cells-{cells}.yaml",
                [
                    "untb: 1",
                    $"grid: {{theta: {{from: 1, to: 50, points: {cells}}}}}",
                    "model: {type: neutral, size: 100, m: 0.5}",
                    "metacommunity: {type: logseries, theta: $theta}",
                    $"replicates: {replicates}",
                ]
            );

        double Planning(int cells) =>
            Timing.BestSeconds(3, () => Workbench.RunHere("plan", Spec(cells), "--cache", bench["none"]));
        scorecard.AtMost("planning 200,000 steps against 20,000", Planning(100_000) / Planning(10_000), "times", 15);
        scorecard.AtMost(
            "planning 20,000 steps, whole process",
            Timing.BestSeconds(3, () => bench.RunProcess("plan", Spec(10_000))),
            "s",
            1.3
        );
        scorecard.AtMost(
            "running 1,000 trivial steps, whole process",
            bench.RunProcess("run", Spec(500)).Seconds,
            "s",
            4
        );
        var (few, many) = (
            bench.RunProcess("run", Spec(200, 200)).Megabytes,
            bench.RunProcess("run", Spec(2000, 200)).Megabytes
        );
        scorecard.Note("memory of a sweep of 200 cells of 200 replicates", few, "MB");
        scorecard.AtMost("at ten times the cells", many / few, "times", 1.5);
    }
}
