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

    public override string Name => TableName;

    public override string Description =>
        "Tests neutrality by the parametric bootstrap of Etienne's maximum likelihood. For a model it brings `power`.";

    public override int Version => 2;

    public override HypothesisTest Test =>
        field ??= Declare("whether the abundances as a whole are unlikely at their best neutral fit") with
        {
            Finding = "its abundances are unlikely at their best neutral fit. No direction was established.",
        };

    protected override int Tails => 1;

    protected override TableSchema Outcomes { get; } =
        new TableSchema(
            TableName,
            "The test of one sample.",
            [
                .. Estimates,
                Statistic,
                Column.PValue(
                    PValue,
                    "The share of neutral replicates that are no more likely than the sample.",
                    Bootstrap.Name
                ),
                .. Decision,
            ]
        ).FreeOfRawData();

    protected override TableSchema Replicates { get; } =
        new TableSchema(
            "neutrality_replicates",
            "One neutral replicate.",
            [Column.Integer("draw", "Its number, from 1."), .. Estimates, Statistic]
        ).FreeOfRawData();

    public override IEnumerable<Exhibit> Exhibits(Results results) =>
        TestFigures.AmongReplicates(
            this,
            results,
            Statistic.Name,
            new Plot("bootstrap", "The neutrality test: the sample among neutral replicates", [])
            {
                XLabel = "maximum log-likelihood",
                Caption = "The p-value is the share of replicates to the left of the line.",
            }
        );

    internal override string MethodsSentence(Results results) =>
        "Neutrality was tested by the parametric bootstrap of Al Hammal et al. (2015), whose statistic is the "
        + "greatest log-likelihood under the formula of Etienne (2005), each neutral replicate being fitted afresh";

    protected override void Analyse(Sample sample, Work work)
    {
        var (options, status) = (work.Options, Status.Of(sample.Community));
        if (status == Status.Empty)
        {
            work.Output.Add(Outcomes, default, default, default, default, 0, default, status);
            return;
        }

        var test = new NeutralityTest
        {
            Bootstrap = options.Get(Bootstrap),
            Alpha = options.Get(HypothesisTest.Alpha),
            StopEarly = options.Get(StopEarly),
            KeepReplicates = options.Get(KeepReplicates),
        };
        var result = test.Run(sample.Community, work.Random, work.Loop);
        var fit = result.Fit;
        var used = result.Replicates;
        work.Output.Add(Outcomes, fit.Theta, fit.M, fit.LogLikelihood, result.PValue, used, result.Rejected, status);
        foreach (var (index, each) in result.ReplicateFits.Index())
        {
            work.Output.Add(Replicates, index + 1, each.Theta, each.M, each.LogLikelihood);
        }
    }
}
