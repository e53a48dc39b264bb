using Untb.Models.Communities;
using Untb.Models.Inference;
using Untb.Models.Tests.Reference;
using Untb.Runner;
using Untb.Tests.Support;

namespace Untb.Benchmarks;

/// <summary>
/// The comparison of distributions: how often it is right, and its speed on the sites of Baldridge et al. (2016), if
/// they are there. R's sads is timed too where it is installed.
/// </summary>
internal sealed class DistributionsBenchmark : IBenchmark
{
    private const string Four = "log_series, poisson_lognormal, negative_binomial, zipf";

    // It prints its seconds. A fit that fails still counts.
    private const string SadsScript = """
        suppressMessages(library(sads))
        sites <- lapply(strsplit(readLines(commandArgs(TRUE)[1]), " "), as.numeric)
        fit <- function(x) for (d in c("ls", "poilog", "nbinom", "power")) try(fitsad(x, d), silent = TRUE)
        cat(system.time(suppressWarnings(lapply(sites, fit)))[["elapsed"]])
        """;

    private static readonly string[] Sets = ["bbs", "fia", "gentry", "mcdb"];

    public string Name => "distributions";

    public void Run(Scorecard scorecard)
    {
        var neutral = Timing.BestSeconds(3, () => DistributionComparison.Fit(Candidate.Neutral, Workbench.Bci));
        scorecard.Note("the neutral fit of BCI, one core", neutral, "s");
        if (Repository.HasShared)
        {
            using var bench = new Workbench();
            TimeAllSites(scorecard, bench);
            CompareWithSads(scorecard, bench);
        }

        foreach (var truth in ModelChoiceAudit.Candidates)
        {
            foreach (var richness in new[] { 10, 30, 200 })
            {
                var (best, close) = ModelChoiceAudit.Run(truth, richness, samples: 400);
                scorecard.Note($"{truth} with {richness} species is best ({close:0%} within 2)", 100 * best, "%");
            }
        }
    }

    private static string FileOf(string set) => Repository.Shared($"data/baldridge/{set}_obs_pred.csv");

    private static void TimeAllSites(Scorecard scorecard, Workbench bench)
    {
        string[] spec =
        [
            "untb: 1",
            $"data: {{file: [{string.Join(", ", Sets.Select(set => $"'{FileOf(set)}'"))}], site: 1, count: 2}}",
            $"analyses: {{distributions: {{candidates: [{Four}]}}}}",
        ];
        var (seconds, megabytes) = bench.RunProcess("run", bench.Write("all.yaml", spec));
        scorecard.AtMost("four distributions on 13,449 sites, with the report, whole process", seconds, "s", 15);
        scorecard.Note("its memory", megabytes, "MB");
    }

    private static void CompareWithSads(Scorecard scorecard, Workbench bench)
    {
        var sites = Sets.SelectMany(set =>
                File.ReadLines(FileOf(set)).Select(line => line.Split(',')).GroupBy(cells => cells[0])
            )
            .Where((_, index) => index % 135 == 0)
            .Select(site => site.Select(cells => (int)double.Parse(cells[1])).ToArray())
            .ToList();
        Candidate[] four =
        [
            Candidate.LogSeries,
            Candidate.PoissonLognormal,
            Candidate.NegativeBinomial,
            Candidate.Zipf,
        ];
        var ours = Timing.BestSeconds(20, () =>
            sites.ForEach(site => DistributionComparison.Run(new Community(site), four))
        );
        scorecard.Note(
            $"those four on every 135th site ({sites.Count}), one core",
            1000 * ours / sites.Count,
            "ms a site"
        );

        var input = bench.Write("sites.txt", sites.Select(site => string.Join(' ', site)));
        if (SadsSeconds(bench.Write("sads.R", [SadsScript]), input) is { } peer)
        {
            scorecard.Note("the same by sads", 1000 * peer / sites.Count, "ms a site");
            scorecard.AtLeast("against sads", peer / ours, "times", 100);
        }
    }

    private static double? SadsSeconds(string script, string input)
    {
        try
        {
            var result = new ChildProcess("Rscript", [script, input]) { TimeLimit = TimeSpan.FromMinutes(20) }.Run(
                default
            );
            return result.ExitCode == 0 ? double.Parse(result.Output.Split('\n')[^1]) : null;
        }
        catch (UserException)
        {
            return null;
        }
    }
}
