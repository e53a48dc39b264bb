using Untb.Models.Communities;
using Untb.Models.Inference;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Sites;

internal sealed class MultiSampleStep : DatasetAnalysis
{
    public const string Shared = "shared";
    public const string Each = "each";

    public static readonly Option<string> Variant = Option
        .Text("immigration", "One immigration number for all samples, or one for each.", Shared, Each)
        .Or(Shared);

    public static readonly Option<int> Bootstrap = Option
        .Integer("bootstrap", "The neutral tables for the test of the whole; 0 leaves it out.", 0, 100_000)
        .Or(200)
        .SharingStream();

    // It has no default of its own, which would change the keys of released cache entries.
    private static readonly Option<double> Alpha = Option
        .Real(HypothesisTest.Alpha.Name, "The test rejects at a p-value up to this; 0.05 by default.", Bounds.OpenUnit)
        .Optional()
        .SharingStream();

    public override string Name => MultiSampleTables.Fit.Name;

    public override string Description =>
        "Fits θ and immigration to all samples together by Etienne's exact likelihood, compares one immigration "
        + "number with one for each sample, and tests the whole table. It may also be listed under `tests`.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Variant, Bootstrap, Alpha];

    public override IReadOnlyList<TableSchema> Tables =>
        [MultiSampleTables.Fit, MultiSampleTables.Sites, MultiSampleTables.Variants, MultiSampleTables.Test];

    internal override IReadOnlyList<string> Highlights => ["theta_hat", "immigrants_hat"];

    public override bool ComparesSamples => true;

    public override bool IsTest => false;

    public override HypothesisTest Test => JointTest.Declaration;

    public override bool IsRandom(Options options) => options.Get(Bootstrap) > 0;

    internal override IReadOnlyList<string>? RandomColumns(Options options) => ["neutral_mean", "p_value"];

    internal override HypothesisTest? TestWith(Options options) => options.Get(Bootstrap) > 0 ? Test : null;

    public override IEnumerable<Exhibit> Exhibits(Results results) =>
        results.IsRepeated
            ? ReplicateFigures
                .Histogram(results, Name, "theta_hat", "θ")
                .Concat(ReplicateFigures.Histogram(results, Name, "immigrants_hat", "I"))
            : MultiSampleFigures.Of(results);

    internal override IEnumerable<string> Headlines(Results results) => MultiSampleWords.Headlines(results, this);

    internal override string MethodsSentence(Results results) =>
        "θ and the immigration number I were estimated from all samples together by the exact likelihood of Etienne "
        + "(2007) and Etienne (2009)"
        + (results.RowCount(MultiSampleTables.Test.Name) > 0 ? ", and the fit was tested by parametric bootstrap" : "");

    protected override void Analyse(Dataset dataset, Work work)
    {
        var table = dataset.Counts;
        var isShared = work.Options.Get(Variant) == Shared;
        var canSeparate = table.Sizes.Count <= MultiSample.MostSeparateSamples;
        if (!isShared && !canSeparate)
        {
            throw new UserException(
                $"there are {table.Sizes.Count:n0} samples, but at most {MultiSample.MostSeparateSamples:n0} can each "
                    + "have an immigration number; use immigration: shared, or keep fewer with where"
            );
        }

        if (SiteStatus.Of(dataset) != Status.Ok)
        {
            Value richness = dataset.CanMatchSpecies ? table.Richness : Value.Missing;
            work.Output.Add(
                MultiSampleTables.Fit,
                [dataset.Occupied, richness, .. new Value[7], SiteStatus.Of(dataset)]
            );
            return;
        }

        SiteStatus.WarnOfEmptySamples(dataset, work.Output);
        var shared = MultiSample.FitShared(table, intervals: isShared, work.Loop);
        var each = canSeparate ? MultiSample.FitEach(table, intervals: !isShared, work.Loop, shared) : null;
        var fit = isShared ? shared : each!;
        AddFit(dataset, fit, isShared, work.Output);
        AddSites(dataset, fit, work.Output);
        AddVariants(shared, each, work.Output);
        if (dataset.Occupied > 1 && work.Options.Get(Bootstrap) > 0)
        {
            AddTest(table, fit, work);
        }
    }

    private static Value[] Cells(double estimate, Interval interval) => [estimate, interval.Low, interval.High];

    private static void AddFit(Dataset dataset, MultiSampleFit fit, bool isShared, Output output)
    {
        var theta = Cells(fit.Theta, fit.ThetaInterval!.Value);
        var immigrants = isShared ? Cells(fit.SharedImmigrants, fit.SharedInterval) : new Value[3];
        output.Add(
            MultiSampleTables.Fit,
            [dataset.Occupied, dataset.Counts.Richness, .. theta, .. immigrants, fit.LogLikelihood, Status.Ok]
        );
    }

    private static void AddSites(Dataset dataset, MultiSampleFit fit, Output output)
    {
        foreach (var (sample, size) in dataset.Counts.Sizes.Index())
        {
            var immigrants = fit.Immigrants[sample];
            var interval = fit.ImmigrantIntervals![sample];
            double M(double number) => Immigration.Probability(number, size);

            var status = size switch
            {
                0 => Status.Empty,
                1 => "one_individual",
                _ => immigrants is 0 or double.PositiveInfinity ? "edge" : Status.Ok,
            };
            var m = Cells(M(immigrants), new Interval(M(interval.Low), M(interval.High)));
            output.Add(
                MultiSampleTables.Sites,
                [dataset.Samples[sample].Name, size, .. Cells(immigrants, interval), .. m, status]
            );
        }
    }

    private static void AddVariants(MultiSampleFit shared, MultiSampleFit? each, Output output)
    {
        static Value[] Row(string name, MultiSampleFit fit, VariantComparison? test) =>
            [name, fit.Parameters, fit.LogLikelihood, fit.Aic, test?.Ratio, test?.PValue];

        output.Add(MultiSampleTables.Variants, Row(Shared, shared, null));
        if (each is not null)
        {
            output.Add(MultiSampleTables.Variants, Row(Each, each, VariantComparison.Of(shared, each)));
        }
    }

    private static void AddTest(SiteTable table, MultiSampleFit fit, Work work)
    {
        var bootstrap = work.Options.Get(Bootstrap);
        void Add(string name, SiteStatistic? statistic, double? pValue) =>
            work.Output.Add(MultiSampleTables.Test, name, statistic?.Observed, statistic?.Expected, pValue, bootstrap);

        var test = SiteTest.Run(table, fit, bootstrap, work.Random, work.Loop);
        Add(JointTest.Turnover, test.Turnover, test.Turnover.PValue);
        Add(JointTest.FirstAxis, test.FirstAxis, test.FirstAxis?.PValue);
        Add(JointTest.Joint, null, test.PValue);
    }
}
