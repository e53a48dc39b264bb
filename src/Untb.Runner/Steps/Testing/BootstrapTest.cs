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

    public static readonly Option<bool> StopEarly = Option
        .Boolean(
            "stop_early",
            "Stops once rejection is impossible. The decision is the same; a large p-value is less precise."
        )
        .Or(forData: false, forModels: true)
        .SharingStream();

    public static readonly Option<bool> KeepReplicates = Option.Figure(
        "keep_replicates",
        "Writes each neutral replicate's statistic."
    );

    public static readonly Column[] Estimates =
    [
        Column.Real("theta_hat", "θ at the global maximum of Etienne's likelihood."),
        Column.Real("m_hat", "m there."),
    ];

    public static readonly Column[] Decision =
    [
        Column.Integer(Bootstrap.Name, "The replicates used."),
        Column.Decision(Rejected, "Whether the p-value, before any adjustment, is below alpha."),
        Status.Column,
    ];

    public sealed override IReadOnlyList<Option> Keys =>
        [Bootstrap, HypothesisTest.Alpha, StopEarly, KeepReplicates, .. TestedValues.Keys];

    public sealed override IReadOnlyList<TableSchema> Tables => [Outcomes, Replicates];

    public abstract override HypothesisTest Test { get; }

    /// <summary>Its test against given values, without what all such tests share.</summary>
    protected abstract HypothesisTest AgainstValues { get; }

    /// <summary>The table that it stores, with a row for each sample.</summary>
    protected abstract TableSchema Outcomes { get; }

    protected abstract TableSchema Replicates { get; }

    public sealed override bool IsRandom(Options options) => true;

    /// <summary>Warns if no p-value can be below alpha.</summary>
    public static IEnumerable<OptionProblem> CheckEnough(string test, Options options, int tails)
    {
        var (bootstrap, alpha) = (options.Get(Bootstrap), options.Get(HypothesisTest.Alpha));
        if (tails / (bootstrap + 1.0) >= alpha)
        {
            yield return new(
                Bootstrap,
                $"is {bootstrap}, too few for the {test} test to establish a p-value below alpha; "
                    + $"use at least {Math.Floor(tails / alpha):0}",
                IsWarning: true
            );
        }
    }

    /// <summary>Warns if one of a replicate's many p-values cannot be. For a lone census the verdict says so.</summary>
    public static IEnumerable<OptionProblem> CheckEnough(Options options, int tails, DatasetShape shape, Scope scope)
    {
        var parts = shape.PartsAt(scope);
        var enough = Math.Floor(parts * tails / options.Get(HypothesisTest.Alpha));
        if (shape.IsRepeated && parts > 1 && options.Get(Bootstrap) < enough)
        {
            yield return new(
                Bootstrap,
                $"is {options.Get(Bootstrap)}, too few for one of {parts:n0} samples to be rejected once their "
                    + $"number is allowed for, so the power will be too low; use at least {enough:0}",
                IsWarning: true
            );
        }
    }

    public sealed override IEnumerable<OptionProblem> Check(Options options) =>
        TestedValues.Check(options) is { } problem
            ? [problem]
            : CheckEnough(Name, options, TestWith(options).Tails(default));

    internal sealed override IReadOnlyList<string>? RandomColumns(Options options) =>
        [PValue, Bootstrap.Name, Rejected, "direction"];

    internal sealed override IEnumerable<OptionProblem> Check(Options options, DatasetShape shape)
    {
        var tooFew = CheckEnough(options, TestWith(options).Tails(default), shape, Scope);
        return TestedValues.Check(options, shape) is { } problem ? tooFew.Prepend(problem) : tooFew;
    }

    internal sealed override HypothesisTest TestWith(Options options) =>
        TestedValues.AreGiven(options)
            ? AgainstValues with
            {
                Hypothesis = "the neutral model at the given values",
                Values = TestedValues.Describe(options),
                Finding =
                    "either those values are wrong for it, or it is not neutral. Without theta and m, the tests ask "
                    + "only the second.",
            }
            : Test;

    /// <summary>The methods of the cells that test against the fit, against given values, or both.</summary>
    protected string Methods(Results results, string againstFit, string againstValues)
    {
        var sentences =
            results.OptionsOf(this).Select(options => TestedValues.AreGiven(options) ? againstValues : againstFit);
        return string.Join(". ", sentences.Distinct());
    }

    protected HypothesisTest Declare(string question, int tails) =>
        new(Outcomes, question)
        {
            Tails = _ => tails,
            WhyUntested = row => row[Status.Column.Name] == Status.Ok ? null : Status.Explain([row]),
        };
}
