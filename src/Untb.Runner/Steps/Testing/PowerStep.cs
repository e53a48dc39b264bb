using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

internal sealed class PowerStep : CellAnalysis
{
    public const string TableName = "power";

    private static readonly TableSchema Schema = new TableSchema(
        TableName,
        "The power of one test in one cell.",
        [
            Column.Integer("replicates", "The datasets tested: simulated communities, or sets of sites."),
            Column
                .Integer("rejections", "How many were rejected, after adjusting for their number of samples.")
                .AsImplied(),
            Column.Share("power", "replicates", "Their share."),
            Column.LowerBound("power_low", "power", "The lower end of its 95% Jeffreys interval."),
            Column.UpperBound("power_high", "power", "The upper end."),
        ]
    ).FreeOfRawData();

    public override string Name => TableName;

    public override string Description =>
        "Counts how often each test in the spec rejects neutrality. With no test named, it is `neutrality`.";

    public override int Version => 1;

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    internal override IReadOnlyList<Input> Inputs { get; } = [new(InputKind.EachTest, NeutralityStep.TableName)];

    public override IEnumerable<Exhibit> Exhibits(Results results) =>
        results.Find(Name) is { } table ? [PowerFigures.Of(table, results)] : [];

    internal override IEnumerable<string> Headlines(Results results) => PowerWords.Headlines(results);

    internal override string MethodsSentence(Results results) =>
        $"Power is the share of {Prose.Datasets(results)} in which a test rejected neutrality, with a 95% Jeffreys "
        + "interval (Brown et al. 2001)";

    // The cell holds the tables of just one test.
    protected override void Analyse(CellInput cell, Work work)
    {
        var (step, options) = work.Context.Supplier!.Value;
        var test = ((Analysis)step).TestWith(options)!;
        var alpha = options.Get(HypothesisTest.Alpha);
        var trials = Identity.ByDataset(cell.Rows(test.Table.Name)).SelectMany(rows => Trials(test, rows, alpha));
        var outcomes = trials.ToList();
        var rejections = outcomes.Count(isRejected => isRejected);
        var (low, high) = Proportion.Jeffreys(rejections, outcomes.Count);
        work.Output.Add(Schema, outcomes.Count, rejections, (double)rejections / outcomes.Count, low, high);
    }

    // A replicate of several samples is one trial, judged as a census would be. A lone census has one for each sample.
    private static IEnumerable<bool> Trials(HypothesisTest test, IEnumerable<Row> dataset, double alpha)
    {
        var decisions = test.Decide(dataset, alpha).FindAll(decision => decision.IsRejected is not null);
        if (decisions.Count > 1 && Identity.IsRepeated(decisions[0].Row.Table.Schema))
        {
            return [decisions.Exists(decision => test.Rejects(decision.Adjusted, alpha))];
        }

        return decisions.Select(decision => decision.IsRejected!.Value);
    }
}
