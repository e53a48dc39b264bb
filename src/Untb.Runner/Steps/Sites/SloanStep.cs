using Untb.Models.Communities;
using Untb.Models.Inference;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Sites;

internal sealed class SloanStep : DatasetAnalysis
{
    public static readonly Option<IReadOnlyDictionary<string, double>> SourcePool = Option
        .NamedCensus("source_pool", "Another census, whose pooled shares the conventional fit takes for the pool's.")
        .Optional()
        .SharingStream();

    public static readonly Option<double> DetectionLimit = Option
        .Real("detection_limit", "The least share of a sample that is detected; by default 1/N.", Bounds.OpenUnit)
        .Optional()
        .SharingStream();

    public static readonly Option<int> Rarefy = Option
        .Integer("rarefy", "First draws so many from each sample, and leaves out smaller ones.", 2, Limits.Individuals)
        .Optional();

    private const int FewDraws = 100;

    private static readonly Option<int> Bootstrap = Option
        .Integer("bootstrap", "The draws of taxa for an interval of the conventional Nm.", 0, 100_000)
        .Or(0)
        .SharingStream();

    public static readonly Option<int> NeutralTables = Option
        .Integer(
            "neutral_tables",
            "The neutral tables, of 500 taxa, to draw for the flags; 0 leaves them out.",
            0,
            100_000
        )
        .Or(200)
        .SharingStream();

    public override string Name => SloanTables.Fit.Name;

    public override string Description =>
        "Fits Sloan's model of occurrence against abundance in the conventional way. Beside it come the exact "
        + "likelihood's estimate, and flags for taxa whose false-alarm rate is known.";

    public override int Version => 3;

    public override IReadOnlyList<Option> Keys => [SourcePool, DetectionLimit, Rarefy, Bootstrap, NeutralTables];

    public override IReadOnlyList<TableSchema> Tables => [SloanTables.Fit, SloanTables.Taxa];

    public override bool ComparesSamples => true;

    internal override bool ReadsLineages => true;

    internal override IReadOnlyList<string> Highlights =>
        ["m_hat", "r_squared", "binomial_r_squared", "likelihood_nm_hat"];

    public override bool IsRandom(Options options) =>
        options.Has(Rarefy) || options.Get(Bootstrap) > 0 || options.Get(NeutralTables) > 0;

    public override IEnumerable<Exhibit> Exhibits(Results results) =>
        results.IsRepeated ? ReplicateFigures.Histogram(results, Name, "nm_hat", "Nm") : SloanFigures.Of(results);

    internal override IReadOnlyList<string>? RandomColumns(Options options) =>
        options.Has(Rarefy) ? null : SloanTables.RandomColumns;

    internal override IEnumerable<string> Headlines(Results results) =>
        SloanWords.Headlines(results, hasSourcePool: results.OptionsOf(this).Any(options => options.Has(SourcePool)));

    internal override string MethodsSentence(Results results) =>
        "The model of Sloan et al. (2006) was fitted to the taxa's frequencies by least squares, and its Nm was also "
        + "estimated by the exact likelihood of Etienne (2007)"
        + (results.OptionsOf(this).Any(options => options.Get(NeutralTables) > 0)
            ? "; each taxon's frequency was compared with those of simulated neutral taxa of the same total"
            : "");

    protected override void Analyse(Dataset dataset, Work work)
    {
        WarnOfFewDraws(Bootstrap, "the interval is too narrow", work);
        WarnOfFewDraws(NeutralTables, "common taxa can hardly be flagged", work);
        dataset = SloanInput.Prepare(dataset, work);
        var status = dataset.Occupied == 1 ? SiteStatus.OneSample : SiteStatus.Of(dataset);
        if (status != Status.Ok)
        {
            var row = new Value[SloanTables.Fit.Columns.Count];
            row[0] = dataset.Occupied;
            row[SloanTables.Fit.IndexOf(Status.Column.Name)] = status;
            work.Output.Add(SloanTables.Fit, row);
            return;
        }

        var table = dataset.Counts;
        var depth = (double)table.Individuals / dataset.Occupied;
        var limit = work.Options.Has(DetectionLimit) ? work.Options.Get(DetectionLimit) : 1 / depth;
        var sloan = new Sloan(dataset.Occupied, limit);
        var taxa = SloanInput.Taxa(dataset, work);
        var nm = sloan.FitNm(taxa);
        var hasNm = !double.IsNaN(nm);
        var interval =
            hasNm && work.Options.Get(Bootstrap) > 0
                ? sloan.BootstrapNm(taxa, work.Options.Get(Bootstrap), work.Random.Fork(1), work.Loop)
                : new Interval(double.NaN, double.NaN);

        var fit = MultiSample.FitShared(table, intervals: true, work.Loop);
        var found = Enumerable.Range(0, table.SpeciesCount).Where(species => table.Total(species) > 0).ToList();
        var preferred = OccupancyTest.FitFor(table, fit, work.Loop);
        var peers = PeersOf(table, found, preferred, work);
        var verdicts = found.Zip(peers, (species, law) => law?.Judge(table.Occurrences(species).Count)).ToList();

        List<OccupancyClass> classes = [];
        foreach (var (index, species) in found.Index())
        {
            var taxon = taxa[species];
            Value[] own = [dataset.Species[species], table.Total(species), taxon.Share, taxon.Frequency];
            var conventional = new Value[4];
            if (hasNm && Sloan.Counts(taxon))
            {
                var predicted = sloan.Frequency(taxon.Share, nm);
                classes.Add(sloan.Classify(taxon, nm));
                conventional = [predicted, sloan.Band(predicted).Low, sloan.Band(predicted).High, Word(classes[^1])];
            }

            var verdict = verdicts[index];
            Value[] exact = [verdict?.Expected / dataset.Occupied, verdict?.PValue, Word(verdict?.Flag)];
            work.Output.Add(
                SloanTables.Taxa,
                [.. own, .. conventional, .. exact, work.LineageOf(dataset.Species[species])]
            );
        }

        var flags = verdicts.OfType<OccupancyVerdict>().Select(verdict => verdict.Flag).ToList();
        Value[] counts = [dataset.Occupied, taxa.Count(Sloan.Counts), depth];
        Value[] byConvention = [.. Estimates(nm, interval, depth), hasNm ? sloan.RSquared(taxa, nm) : Value.Missing];
        var byLikelihood = Estimates(fit.SharedImmigrants, fit.SharedInterval, depth);
        var differs = preferred.Parameters > fit.Parameters;
        status = hasNm ? Status.Ok : Status.NoEstimate;
        Value[] byFlags = [differs, .. Outside(flags), status, .. ByChance(peers)];
        var aic = hasNm ? Sloan.Score(taxa, share => sloan.Frequency(share, nm), parameters: 1).Aic : double.NaN;
        var binomial = Sloan.Score(taxa, share => sloan.BinomialFrequency(share, depth), parameters: 0);
        Value[] byBinomial = [aic, binomial.RSquared, binomial.Aic];
        work.Output.Add(
            SloanTables.Fit,
            [.. counts, .. byConvention, .. Outside(classes), .. byLikelihood, .. byFlags, .. byBinomial]
        );
    }

    private static void WarnOfFewDraws(Option<int> key, string effect, Work work)
    {
        if (work.Options.Get(key) is > 0 and < FewDraws)
        {
            work.Output.Warn($"{key.Name} is only {work.Options.Get(key)}, so {effect}; give {FewDraws} or more");
        }
    }

    private static string? Word(OccupancyClass? side) => side?.ToString().ToLowerInvariant();

    private static Value[] Estimates(double nm, Interval interval, double depth) =>
        [nm / depth, nm, interval.Low, interval.High];

    private static Value[] Outside(List<OccupancyClass> classes)
    {
        int Count(OccupancyClass side) => classes.Count(each => each == side);
        return classes.Count == 0 ? new Value[2] : [Count(OccupancyClass.Above), Count(OccupancyClass.Below)];
    }

    private static List<OccupancyLaw?> PeersOf(SiteTable table, List<int> species, MultiSampleFit fit, Work work)
    {
        var tables = work.Options.Get(NeutralTables);
        var test = tables == 0 ? null : new OccupancyTest(table, fit, tables, work.Random.Fork(2), work.Loop);
        var totals = species.Select(table.Total).Distinct();
        var byTotal = totals.ToDictionary(total => total, total => test?.PeersOf(total));
        return species.ConvertAll(each => byTotal[table.Total(each)]);
    }

    // The taxa that could be flagged at all, and how many of them chance alone would flag.
    private static Value[] ByChance(List<OccupancyLaw?> peers)
    {
        var laws = peers.OfType<OccupancyLaw>().CountBy(law => law);
        var chances = laws.Select(same => (same.Key.ChanceOfFlag, same.Value));
        var possible = chances.Where(each => each.ChanceOfFlag > 0).ToList();
        return peers.Contains(null)
            ? new Value[2]
            : [possible.Sum(each => each.Value), possible.Sum(each => each.ChanceOfFlag * each.Value)];
    }
}
