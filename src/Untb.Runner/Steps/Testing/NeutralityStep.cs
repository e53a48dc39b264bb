using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

internal sealed class NeutralityStep : BootstrapTest
{
    public const string TableName = "neutrality";

    private static readonly Column Statistic = Column.Real(
        "log_likelihood",
        "The log-likelihood there, which is the test's statistic."
    );

    private static readonly Column Ratio = Column.Real(
        "likelihood_ratio",
        "Only against given values: twice the gain in log-likelihood from them to the maximum."
    );

    public override string Name => TableName;

    public override string Description =>
        "Tests neutrality by the parametric bootstrap of Etienne's maximum likelihood. For a model it brings `power`.";

    public override int Version => 2;

    public override HypothesisTest Test =>
        field ??= Declare("whether the abundances as a whole are unlikely at their best neutral fit", 1) with
        {
            Finding = "its abundances are unlikely at their best neutral fit. No direction was established.",
        };

    protected override HypothesisTest AgainstValues =>
        field ??= Declare("whether the abundances are unlikely at the given values, or fit others far better", 2) with
        {
            Effect = (row, _) =>
                $"The census's own best fit, θ = {Prose.Number(row["theta_hat"].Real)} and "
                + $"m = {Prose.Number(row["m_hat"].Real)}, is higher in log-likelihood by "
                + $"{Prose.Number(Prose.Roughly(row[Ratio.Name].Real / 2))}.",
        };

    protected override TableSchema Outcomes { get; } =
        new TableSchema(
            TableName,
            "The test of one sample.",
            [
                .. Estimates,
                Statistic,
                Column.PValue(
                    PValue,
                    "The share of neutral replicates that are no more likely than the sample. Against given values, "
                        + "twice the smaller of that and the share with as high a likelihood ratio.",
                    Bootstrap.Name
                ),
                .. Decision,
                Ratio,
            ]
        ).FreeOfRawData();

    protected override TableSchema Replicates { get; } =
        new TableSchema(
            "neutrality_replicates",
            "One neutral replicate.",
            [Column.Repetition("draw", "Its number, from 1."), .. Estimates, Statistic, Ratio]
        ).FreeOfRawData();

    public override IEnumerable<Exhibit> Exhibits(Results results)
    {
        var hasValues = results.OptionsOf(this).Any(options => TestedValues.AreGiven(options));
        const string Twice = "The p-value is twice the smaller of this test's two shares. This one is to the";
        var likelihoods = new Plot("bootstrap", "The neutrality test: the sample among neutral replicates", [])
        {
            XLabel = "maximum log-likelihood",
            Caption = hasValues
                ? $"{Twice} left of the line."
                : "The p-value is the share of replicates to the left of the line.",
        };
        var ratios = new Plot("bootstrap_ratio", "The neutrality test: the best fit against the given values", [])
        {
            XLabel = "likelihood ratio",
            Caption = $"{Twice} right of the line.",
        };
        return TestFigures
            .AmongReplicates(this, Replicates, results, Statistic.Name, likelihoods)
            .Concat(hasValues ? TestFigures.AmongReplicates(this, Replicates, results, Ratio.Name, ratios) : []);
    }

    internal override string MethodsSentence(Results results) =>
        Methods(
            results,
            "Neutrality was tested by the parametric bootstrap of Al Hammal et al. (2015), whose statistic is the "
                + "greatest log-likelihood under the formula of Etienne (2005), each neutral replicate being fitted "
                + "afresh",
            "The neutral model at given values of θ and m was tested by parametric bootstrap, with the greatest "
                + "log-likelihood under the formula of Etienne (2005) and its gain over those values as statistics, "
                + "and the smaller p-value doubled"
        );

    protected override void Analyse(Sample sample, Work work)
    {
        var (options, status) = (work.Options, Status.Of(sample.Community));

        // Only a test against given values stores the likelihood ratio, so released cache entries still serve.
        var given = TestedValues.For(options, sample);
        void Add(TableSchema table, Value[] values, double ratio) =>
            work.Output.Add(given is null ? WithoutRatio(table) : table, given is null ? values : [.. values, ratio]);

        if (status == Status.Empty)
        {
            Add(Outcomes, [.. new Value[4], 0, default, status], double.NaN);
            return;
        }

        var test = new NeutralityTest
        {
            Bootstrap = options.Get(Bootstrap),
            Alpha = options.Get(HypothesisTest.Alpha),
            StopEarly = options.Get(StopEarly),
            KeepReplicates = options.Get(KeepReplicates),
            Given = given,
        };
        var result = test.Run(sample.Community, work.Random, work.Loop);
        var fit = result.Fit;
        Value[] decision = [result.PValue, result.Replicates, result.Rejected, status];
        Add(Outcomes, [fit.Theta, fit.M, fit.LogLikelihood, .. decision], result.LikelihoodRatio);
        foreach (var (index, each) in result.ReplicateFits.Index())
        {
            var ratio = given is null ? double.NaN : result.ReplicateLikelihoodRatios[index];
            Add(Replicates, [index + 1, each.Theta, each.M, each.LogLikelihood], ratio);
        }
    }

    private static TableSchema WithoutRatio(TableSchema table) =>
        table with { Columns = [.. table.Columns.SkipLast(1)] };
}
