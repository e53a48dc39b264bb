using Untb.Models.Tests.Reference;

namespace Untb.Benchmarks;

/// <summary>The test of change through time, on 100 sites by 20 censuses by about 200 species.</summary>
internal sealed class FluctuationBenchmark : IBenchmark
{
    public string Name => "fluctuation";

    public void Run(Scorecard scorecard)
    {
        using var bench = new Workbench();
        var design = new PlainSeries(20_000, 43, 0.1, 0.1, 20);
        var sites = Enumerable.Range(0, 100).Select(site => design.Run(new Random(site)).Counts).ToList();
        var species = sites.SelectMany(censuses => censuses).Average(census => census.Count(count => count > 0));
        scorecard.AtLeast("species in a census", species, "", 200);

        var seconds = Time(bench, sites, factor: 1);
        scorecard.AtMost("100 sites by 20 censuses, 1,000 replicates, whole process", seconds, "s", 10);
        scorecard.AtMost("with 100 times the individuals", Time(bench, sites, factor: 100) / seconds, "times", 3);
    }

    private static double Time(Workbench bench, List<int[][]> sites, int factor)
    {
        var lines =
            from site in sites.Index()
            from census in site.Item.Index()
            from species in census.Item.Index()
            where species.Item > 0
            select $"plot{site.Index},{2000 + census.Index},sp{species.Index},{species.Item * factor}";
        var file = bench.Write("series.csv", lines.Prepend("site,year,species,count"));
        return bench.RunProcess("test", file, "--time", "year", "--tests", "fluctuation").Seconds;
    }
}
