using Untb.Tests.Support;

namespace Untb.Benchmarks;

/// <summary>`untb power` with no flags, and calibrations, with an empty cache on two cores.</summary>
internal sealed class PowerBenchmark : IBenchmark
{
    public string Name => "power";

    public void Run(Scorecard scorecard)
    {
        using var bench = new Workbench();
        double Seconds(string census) => bench.RunProcess("power", census, "--jobs", "2").Seconds;

        var tutorial = File.ReadLines(Repository.PathOf("docs/tutorial.md"));
        var wood = tutorial.SkipWhile(line => !line.Contains("\"wood.csv\"")).Skip(1).TakeWhile(line => line != "```");
        scorecard.AtMost("the tutorial's wood, whole process", Seconds(bench.Write("wood.csv", wood)), "s", 30);
        scorecard.AtMost("BCI, whole process", Seconds(Workbench.BciPath), "s", 70);
        scorecard.AtMost(
            "Al Hammal et al. at the quick scale",
            bench.RunProcess("run", Repository.PathOf("experiments/al-hammal-2015"), "--profile", "quick").Seconds,
            "s",
            60
        );
        Calibrate("if, k: 1e-4", bench, scorecard);
        Calibrate("hl, gamma: 0.5", bench, scorecard);
    }

    private static void Calibrate(string model, Workbench bench, Scorecard scorecard)
    {
        var spec = bench.Write(
            "calibrate.yaml",
            [
                "untb: 1",
                $"model: {{type: {model}, size: 21457, m: fit}}",
                "metacommunity: {type: logseries, theta: fit}",
                "targets: {richness: 225, shannon: 4.2704}",
                "replicates: 1",
            ]
        );

        // The work depends on the seed, so each side has three.
        double Seconds(string program, string cache) =>
            Enumerable.Range(1, 3).Average(seed =>
                bench.RunBuild(program, ["run", spec, "--set", $"seed={seed}", "--cache", cache, "--jobs", "2"]).Seconds
            );

        var ours = Seconds(Workbench.Program, "ours");
        scorecard.Note($"calibrating {model} to BCI, whole process", ours, "s");
        if (Workbench.Baseline is { } baseline)
        {
            scorecard.AtLeast("against the baseline", Seconds(baseline, "theirs") / ours, "times", 5);
        }
    }
}
