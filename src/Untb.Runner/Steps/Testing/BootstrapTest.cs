using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>What the two tests by parametric bootstrap share: their options, and the shape of their tables.</summary>
internal abstract class BootstrapTest : SampleAnalysis
{
    public const string PValue = "p_value";
    public const string Rejected = "rejected";

    public static readonly Option<int> Bootstrap = Option
        .Integer("bootstrap", "The number of neutral replicates.", 1, Limits.Replicates)
        .Or(1000)
        .SharingStream();

    protected static readonly Option<bool> StopEarly = Option
        .Boolean(
            "stop_early",
            "Stops once rejection is impossible. The decision is the same; a large p-value is less precise."
        )
        .Or(forData: false, forModels: true)
        .SharingStream();

    protected static readonly Option<bool> KeepReplicates = Option.Figure(
        "keep_replicates",
        "Writes each neutral replicate's statistic."
    );

    protected static readonly Column[] Estimates =
    [
        Column.Real("theta_hat", "θ at the global maximum of Etienne's likelihood."),
        Column.Real("m_hat", "m there."),
    ];

    protected static readonly Column[] Decision =
    [
        Column.Integer(Bootstrap.Name, "The replicates used."),
        Column.Decision(Rejected, "Whether the p-value, before any adjustment, is below alpha."),
        Status.Column,
    ];

    public sealed override IReadOnlyList<Option> Keys => [Bootstrap, HypothesisTest.Alpha, StopEarly, KeepReplicates];

    public sealed override IReadOnlyList<TableSchema> Tables => [Outcomes, Replicates];

    public abstract override HypothesisTest Test { get; }

    /// <summary>Whether its p-value is one tail or twice one.</summary>
    protected abstract int Tails { get; }

    /// <summary>The table that it stores, with a row for each sample.</summary>
    protected abstract TableSchema Outcomes { get; }

    protected abstract TableSchema Replicates { get; }

    public sealed override bool IsRandom(Options options) => true;

    public sealed override IEnumerable<OptionProblem> Check(Options options)
    {
        if (Tails / (options.Get(Bootstrap) + 1.0) >= options.Get(HypothesisTest.Alpha))
        {
            yield return new(
                Bootstrap,
                $"is {options.Get(Bootstrap)}, too few for the {Name} test to establish a p-value below alpha; "
                    + $"use at least {Math.Floor(Tails / options.Get(HypothesisTest.Alpha)):0}",
                IsWarning: true
            );
        }
    }

    protected HypothesisTest Declare(string question) =>
        new(Outcomes, question)
        {
            Tails = _ => Tails,
            WhyUntested = row => row[Status.Column.Name] == Status.Ok ? null : Status.Explain([row]),
        };
}
