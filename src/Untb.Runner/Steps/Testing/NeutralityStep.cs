using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

internal sealed class NeutralityStep : SampleAnalysis
{
    public const string TableName = "neutrality",
        Rejected = "rejected";

    private static readonly Option<int> Bootstrap = Option
        .Integer("bootstrap", "The number of neutral replicates.", 1, Limits.Replicates)
        .Or(1000)
        .SharingStream();

    private static readonly Option<double> Alpha = Option
        .Real("alpha", "Neutrality is rejected if the p-value is below this.", Bounds.OpenUnit)
        .Or(0.05)
        .SharingStream();

    private static readonly Option<bool> StopEarly = Option
        .Boolean(
            "stop_early",
            "Stops once rejection is impossible. The decision is the same; a large p-value is less precise."
        )
        .Or(forData: false, forModels: true)
        .SharingStream();

    private static readonly Option<bool> KeepReplicates = Option.Figure(
        "keep_replicates",
        "Writes each neutral replicate's fit."
    );

    private static readonly Column[] Fit =
    [
        Column.Real("theta_hat", "θ at the global maximum of Etienne's likelihood."),
        Column.Real("m_hat", "m there."),
        Column.Real("log_likelihood", "The log-likelihood there, which is the test's statistic."),
    ];

    private static readonly TableSchema Schema = new(
        TableName,
        "The test of one sample.",
        [
            .. Fit,
            Column.Real("p_value", "The share of neutral replicates that are no more likely than the sample."),
            Column.Integer("bootstrap", "The replicates used."),
            Column.Boolean(Rejected, "Whether the p-value is below alpha."),
            Status.Column,
        ]
    );

    private static readonly TableSchema Replicates = new(
        "neutrality_replicates",
        "One neutral replicate.",
        [Column.Integer("draw", "Its number, from 1."), .. Fit]
    );

    public override string Name => TableName;

    public override string Description =>
        "Tests neutrality by the parametric bootstrap of Etienne's maximum likelihood. For a model it brings `power`.";

    public override int Version => 1;

    public override bool IsTest => true;

    public override IReadOnlyList<Option> Keys => [Bootstrap, Alpha, StopEarly, KeepReplicates];

    public override IReadOnlyList<TableSchema> Tables => [Schema, Replicates];

    public override bool IsRandom(Options options) => true;

    public override IEnumerable<string> Brings(SourceKind source) => source == SourceKind.Model ? ["power"] : [];

    public override string? Headline(Results results)
    {
        if (results.Source == SourceKind.Model || results.Find(Name) is not { } table)
        {
            return null;
        }

        var row = table.Rows.First();
        var p =
            row["p_value"].Real == 0
                ? $"p < {Prose.Number(1 / row["bootstrap"].Real)}"
                : $"p = {Prose.Number(row["p_value"].Real)}";
        return table.RowCount > 1
                ? $"Neutrality is rejected for {table.Rows.Count(each => each[Rejected].IsTrue):n0} of {table.RowCount:n0} samples."
            : row[Status.Column.Name] != Status.Ok
                ? $"Neutrality cannot be tested on this sample ({row[Status.Column.Name]})."
            : $"Neutrality is {(row[Rejected].IsTrue ? "" : "not ")}rejected: {p}, from {row["bootstrap"].Real:n0} neutral replicates.";
    }

    public override IEnumerable<Exhibit> Exhibits(Results results)
    {
        if (results.Find(Replicates.Name) is { } replicates && results.Find(Name) is { } table)
        {
            yield return new Plot(
                "bootstrap",
                "The sample among neutral replicates",
                [
                    new(Mark.Histogram, replicates, "log_likelihood", null) { Label = "neutral replicates" },
                    new(Mark.Rule, Status.Estimated(table), "log_likelihood", null) { Label = "observed" },
                ]
            )
            {
                XLabel = "maximum log-likelihood",
                YLabel = "replicates",
                Facets = results.Varying(table),
                Caption = "The p-value is the share of replicates to the left of the line.",
            };
        }
    }

    protected override void Analyse(Sample sample, Work work)
    {
        var (options, status) = (work.Options, Status.Of(sample.Community));
        if (status == Status.Empty)
        {
            work.Output.Add(Schema, default, default, default, default, 0, default, status);
            return;
        }

        var test = new NeutralityTest
        {
            Bootstrap = options.Get(Bootstrap),
            Alpha = options.Get(Alpha),
            StopEarly = options.Get(StopEarly),
            KeepReplicates = options.Get(KeepReplicates),
        };
        var (fit, p, used, rejected, replicates) = test.Run(sample.Community, work.Random, work.Loop);
        work.Output.Add(Schema, fit.Theta, fit.M, fit.LogLikelihood, p, used, rejected, status);
        foreach (var (index, each) in replicates.Index())
        {
            work.Output.Add(Replicates, index + 1, each.Theta, each.M, each.LogLikelihood);
        }
    }
}
