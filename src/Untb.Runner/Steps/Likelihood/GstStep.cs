using Untb.Models.Communities;
using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Sites;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Likelihood;

internal sealed class GstStep : DatasetAnalysis
{
    private static readonly Option<int> Bootstrap = Option
        .Integer("bootstrap", "The replicates for the intervals.", 0, 100_000)
        .Or(200)
        .SharingStream();

    private static readonly TableSchema Schema = new TableSchema(
        "gst",
        "The immigration of one site.",
        [
            Identity.Sample,
            Column.Real("gst", "G_ST: how much more alike the site's individuals are than those of all sites."),
            Column.Real("immigrants_hat", "I, the number of immigrants that compete for a vacancy."),
            Column.Real("m_hat", "The immigration probability; 1 if G_ST is not above 0."),
            Column.LowerBound("m_low", "m_hat", "The lower end of its 95% bootstrap interval."),
            Column.UpperBound("m_high", "m_hat", "The upper end."),
            Column.LowerBound("immigrants_low", "immigrants_hat", "The same lower end, as I."),
            Column.UpperBound("immigrants_high", "immigrants_hat", "The upper end, which may be infinite."),
        ]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description =>
        "Estimates each site's immigration from many small samples, by the G_ST of Munoz et al. (2008).";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys => [Bootstrap];

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override bool ComparesSamples => true;

    public override bool IsRandom(Options options) => true;

    public override string? Headline(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            return null;
        }

        var estimates = results.IsRepeated
            ? $"the median estimate of immigration is m = {Prose.CellMedians(results, table, "m_hat")}"
            : $"the estimates of immigration are m = {Prose.Range(table, "m_hat")}";
        var sites = table.Rows.Count(row => !row["m_hat"].IsMissing);
        var rest = sites == table.RowCount ? "" : $", and there is none for {table.RowCount - sites:n0} more";
        return $"By G_ST, {estimates} over {Plural.Of(sites, results.HasTimes ? "sample" : "site")}{rest}."
            + Prose.OpenIntervals(table, "I", "immigrants_hat");
    }

    public override IEnumerable<Exhibit> Exhibits(Results results) =>
        results.IsRepeated ? ReplicateFigures.Histogram(results, Name, "m_hat", "m") : BySite(results);

    internal override IReadOnlyList<string>? RandomColumns(Options options) =>
        ["m_low", "m_high", "immigrants_low", "immigrants_high"];

    internal override string MethodsSentence(Results results) =>
        "Each site's immigration was estimated from G_ST (Munoz et al. 2008)"
        + (results.OptionsOf(this).Any(options => options.Get(Bootstrap) > 0) ? ", with bootstrap intervals" : "");

    protected override void Analyse(Dataset dataset, Work work)
    {
        var samples = dataset.Samples.ToList();
        if (samples.Count < 2 || samples.Exists(sample => sample.Species.Contains(null)))
        {
            work.Output.Warn(
                "it needs several sites with named species, so it has no rows; leave out pool, or set model.sites"
            );
            return;
        }

        var sites = NumberSpecies(samples);
        var intervals = ImmigrationBootstrap.Intervals(sites, work.Options.Get(Bootstrap), work.Random, work.Loop);
        foreach (var (index, site) in SiteImmigration.Estimate(sites).Index())
        {
            var (low, high) = intervals[index];
            double Immigrants(double m) => Immigration.Immigrants(m, samples[index].Community.Individuals);
            Value[] ends = [low, high, Immigrants(low), Immigrants(high)];
            work.Output.Add(Schema, [samples[index].Name, site.Gst, site.Immigrants, site.M, .. ends]);
        }
    }

    // A species gets the same number at every site.
    private static List<IReadOnlyList<(int Species, int Count)>> NumberSpecies(List<Sample> samples)
    {
        Dictionary<string, int> numbers = [];
        List<IReadOnlyList<(int Species, int Count)>> sites = [];
        foreach (var sample in samples)
        {
            List<(int Species, int Count)> site = [];
            foreach (var (name, amount) in sample.Species.Zip(sample.Amounts))
            {
                numbers.TryAdd(name!, numbers.Count);
                site.Add((numbers[name!], (int)amount));
            }

            sites.Add(site);
        }

        return sites;
    }

    private IEnumerable<Exhibit> BySite(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            yield break;
        }

        var points = new Layer(Mark.Points, table, Identity.Sample.Name, "immigrants_hat")
        {
            Low = "immigrants_low",
            High = "immigrants_high",
        };
        yield return new Plot(Name, "Immigration by site", [points])
        {
            YLabel = "immigration number I",
            LogY = true,
            Facets = results.VaryingOccasions(table),
            Caption = "With 95% bootstrap intervals. Unlike m, I does not depend on a sample's size.",
        };
    }
}
