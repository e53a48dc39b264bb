using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>
/// What the tests of neutrality share: their options, their adjustment for many samples, and one verdict.
/// </summary>
internal abstract class BootstrapTest : SampleAnalysis
{
    public const string PValue = "p_value";
    public const string Rejected = "rejected";

    public static readonly Option<int> Bootstrap = Option
        .Integer("bootstrap", "The number of neutral replicates.", 1, Limits.Replicates)
        .Or(1000)
        .SharingStream();

    public static readonly Option<double> Alpha = Option
        .Real("alpha", "Neutrality is rejected if the p-value is below this.", Bounds.OpenUnit)
        .Or(0.05)
        .SharingStream();

    public static readonly Column Adjusted = Column.Real(
        Naming.OfAdded("p_adjusted"),
        "For a census, the p-value adjusted for the number of its samples that have an estimate (Benjamini and "
            + "Hochberg). A p-value of 0 enters as 1/(bootstrap + 1)."
    );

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

    public sealed override bool IsTest => true;

    public sealed override IReadOnlyList<Option> Keys => [Bootstrap, Alpha, StopEarly, KeepReplicates];

    public sealed override IReadOnlyList<TableSchema> Tables =>
        [Outcomes with { Columns = [.. Outcomes.Columns, Adjusted] }, Replicates];

    /// <summary>What it looks at, to complete "The test asks …".</summary>
    public abstract string Question { get; }

    /// <summary>Whether its p-value is one tail or twice one.</summary>
    public abstract int Tails { get; }

    /// <summary>The table that it stores, with a row for each sample.</summary>
    protected abstract TableSchema Outcomes { get; }

    protected abstract TableSchema Replicates { get; }

    internal sealed override bool HasPower => true;

    /// <summary>A row's p-value, never 0; NaN if the sample could not be tested.</summary>
    public static double UsablePValue(Row row) =>
        row[Status.Column.Name] == Status.Ok
            ? Math.Max(row[PValue].Real, 1 / (row[Bootstrap.Name].Real + 1))
            : double.NaN;

    public sealed override bool IsRandom(Options options) => true;

    public sealed override IEnumerable<OptionProblem> Check(Options options)
    {
        if (Tails / (options.Get(Bootstrap) + 1.0) >= options.Get(Alpha))
        {
            yield return new(
                Bootstrap,
                $"is {options.Get(Bootstrap)}, too few for the {Name} test to establish a p-value below alpha; "
                    + $"use at least {Math.Floor(Tails / options.Get(Alpha)):0}",
                IsWarning: true
            );
        }
    }

    public sealed override IEnumerable<string> Brings(SourceKind source) =>
        source == SourceKind.Model ? [PowerStep.TableName] : [];

    /// <summary>The way in which a row lies off its replicates, for a test that can tell.</summary>
    public virtual Departure? DirectionOf(Row row, Results results) => null;

    /// <summary>A sentence on a row's statistic, for a test whose statistic means something by itself.</summary>
    public virtual string? Effect(Row row, Results results) => null;

    internal sealed override IEnumerable<string> Headlines(Results results) =>
        results.Source == SourceKind.Model ? [$"The {Name} test asks {Question}."] : CensusVerdict.Of(results);

    internal sealed override PanelRanking? RankSamples(Results results) => TestFigures.BySmallestPValue(results);

    // One step holds all the samples of a census.
    internal sealed override Table Complete(Table stored)
    {
        if (stored.Schema.Name != Name || !stored.Schema.Has(Identity.Sample.Name))
        {
            return stored;
        }

        var adjusted = FalseDiscovery.Adjust([.. stored.Rows.Select(UsablePValue)]);
        return stored.With(Adjusted, adjusted.Select(Value (p) => p));
    }

    /// <summary>A clause for the methods, if a census has several samples.</summary>
    protected string Adjustment(Results results) =>
        results.Source == SourceKind.Data && results.RowCount(Name) > results.Cells.Count
            ? ", and p-values were adjusted for the number of samples (Benjamini and Hochberg 1995)"
            : "";
}
