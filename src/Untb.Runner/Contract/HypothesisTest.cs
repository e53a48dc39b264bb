using Untb.Models.Inference;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>
/// What makes an analysis a test of neutrality. From this the runner adds `rejected` and `p_adjusted` to its table,
/// counts its `power` and `detectability`, and gives it a place in the verdict.
/// </summary>
/// <param name="Table">
/// The analysis's table with a row for each sample or dataset. It needs a <see cref="Column.PValue"/>, which is missing
/// where nothing could be tested. If it has a <see cref="Column.Decision"/> too, that is taken for `rejected`.
/// </param>
/// <param name="Question">What the test looks at, to complete "The test asks …".</param>
public sealed record HypothesisTest(TableSchema Table, string Question)
{
    internal const string Neutrality = "neutrality";

    internal static readonly Column Adjusted = Column.Real(
        Naming.OfAdded("p_adjusted"),
        "The p-value adjusted for the number that were computed on one dataset, in all its groups (Benjamini and "
            + "Hochberg). A simulated p-value of 0 enters as 1/(replicates + 1)."
    ).AsImplied();

    private static readonly Column Rejected = Column.Decision(
        Naming.OfAdded("rejected"),
        "Whether the test rejects at the level alpha, before any adjustment."
    );

    /// <summary>The test's level. List it among the analysis's keys to let a spec set it.</summary>
    public static Option<double> Alpha { get; } =
        Option.Real("alpha", "Neutrality is rejected if the p-value is below this.", Bounds.OpenUnit)
            .Or(0.05)
            .SharingStream();

    /// <summary>For a simulated p-value, 1 if it is one tail of the replicates and 2 if it is twice one.</summary>
    public Func<Row, int> Tails { get; init; } = _ => 1;

    /// <summary>The way in which a row departs from neutrality, for a test that can tell.</summary>
    public Func<Row, Departure?> Direction { get; init; } = _ => null;

    /// <summary>A sentence on what a row shows, to follow its p-value.</summary>
    public Func<Row, Results, string?> Effect { get; init; } = (_, _) => null;

    /// <summary>A column that means something by itself, which `untb test` prints beside the p-value.</summary>
    public string? Statistic { get; init; }

    /// <summary>One that is printed after it, where any row has a value.</summary>
    internal string? SecondStatistic { get; init; }

    /// <summary>What is tested, to complete "It rejects …".</summary>
    internal string Hypothesis { get; init; } = Neutrality;

    /// <summary>The values that the hypothesis has in one cell, such as "θ = 50 and m = 0.1".</summary>
    internal string? Values { get; init; }

    /// <summary>What a rejection means, to complete "The census departs from …: ".</summary>
    internal string? Finding { get; init; }

    /// <summary>What a rejection is about, to lead "… departs from", where that is not the census.</summary>
    internal string? Subject { get; init; }

    /// <summary>
    /// A neutral cause that could also have given a row's rejection, to lead "… could give that too".
    /// </summary>
    internal Func<Row, string?> NeutralCause { get; init; } = _ => null;

    /// <summary>Whether a p-value of exactly alpha rejects.</summary>
    internal bool IncludesLevel { get; init; }

    /// <summary>Which rows of the table are decisions, where it has others too.</summary>
    internal Func<Row, bool> IsDecision { get; init; } = _ => true;

    /// <summary>Why a row's p-value means nothing; null if it is sound.</summary>
    internal Func<Row, string?> WhyUntested { get; init; } = _ => null;

    internal Column? PValue => Table.Columns.FirstOrDefault(column => column.Role == ColumnRole.PValue);

    /// <summary>The columns that the runner adds to the table.</summary>
    internal Column[] AddedColumns => OwnDecision is null ? [Rejected, Adjusted] : [Adjusted];

    private Column? OwnDecision => Table.Columns.FirstOrDefault(column => column.Role == ColumnRole.Decision);

    internal bool Rejects(double pValue, double level) => IncludesLevel ? pValue <= level : pValue < level;

    /// <summary>Reads the rows of one dataset.</summary>
    internal List<Decision> Decide(IEnumerable<Row> dataset, double alpha)
    {
        var decisions = dataset.Where(IsDecision).Select(row => Read(row, alpha)).ToList();
        var adjusted = FalseDiscovery.Adjust([.. decisions.Select(decision => decision.PValue)]);
        return [.. decisions.Zip(adjusted, (decision, p) => decision with { Adjusted = p })];
    }

    /// <summary>
    /// A step's stored rows with the added columns. They follow from the rows alone, so no cache entry needs them.
    /// </summary>
    /// <param name="stored">The rows.</param>
    /// <param name="alpha">The test's level.</param>
    /// <param name="family">What each p-value becomes, if they are adjusted together with other groups' rows.</param>
    internal Table WithAddedColumns(Table stored, double alpha, Dictionary<double, double>? family)
    {
        var decisions = Identity
            .ByDataset(stored.Rows)
            .SelectMany(dataset => Decide(dataset, alpha))
            .ToDictionary(decision => decision.Row.Index);
        IEnumerable<Value> Each(Func<Decision, Value> read) =>
            stored.Rows.Select(row => decisions.TryGetValue(row.Index, out var own) ? read(own) : Value.Missing);

        var table = OwnDecision is null ? stored.With(Rejected, Each(decision => decision.IsRejected)) : stored;
        var hasParts = stored.Schema.Has(Identity.Sample.Name) || stored.Schema.Has(Identity.Time.Name);
        var hasNothingToAdjust = Identity.IsRepeated(stored.Schema) && !hasParts;
        return hasNothingToAdjust ? table : table.With(Adjusted, Each(each => family?[each.PValue] ?? each.Adjusted));
    }

    private Decision Read(Row row, double alpha)
    {
        var column = PValue!;
        var stored = row[column.Name].Real;
        double? replicates = column.RefersTo is { } count ? row[count].Real : null;
        var usable = replicates is null ? stored : Math.Max(stored, 1 / (replicates.Value + 1));
        bool? isRejected = double.IsNaN(stored) ? null : Rejects(stored, alpha);
        if (OwnDecision is { } own)
        {
            isRejected = row[own.Name].IsMissing ? null : row[own.Name].IsTrue;
        }

        return new Decision(row, WhyUntested(row) is null ? usable : double.NaN, isRejected, replicates);
    }
}
