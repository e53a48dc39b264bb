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
            Column.Integer("replicates", "The communities tested."),
            Column.Integer("rejections", "How many were found not to be neutral."),
            Column.Share("power", "replicates", "Their share."),
            Column.LowerBound("power_low", "power", "The lower end of its 95% Jeffreys interval."),
            Column.UpperBound("power_high", "power", "The upper end."),
        ]
    ).FreeOfRawData();

    public override string Name => TableName;

    public override string Description =>
        "Counts how often each test in the spec rejects neutrality. With no test named, it is `neutrality`.";

    public override int Version => 1;

    public override IReadOnlyList<TableSchema> Tables => [Schema with { Columns = [.. Schema.Columns, Identity.Test] }];

    internal override IReadOnlyList<Input> Inputs { get; } = [new(InputKind.EachTest, NeutralityStep.TableName)];

    public override IEnumerable<Exhibit> Exhibits(Results results) =>
        results.Find(Name) is { } table ? [PowerFigures.Of(table, results)] : [];

    internal override IEnumerable<string> Headlines(Results results) => PowerWords.Headlines(results);

    internal override string MethodsSentence(Results results) =>
        "Power is the share of communities in which a test rejected neutrality, with a 95% Jeffreys interval "
        + "(Brown et al. 2001)";

    // The cell holds the table of just one test.
    protected override void Analyse(CellInput cell, Work work)
    {
        var decisions = cell.Rows(NeutralityStep.TableName)
            .Concat(cell.Rows(DominanceStep.TableName))
            .Select(row => row[BootstrapTest.Rejected])
            .Where(value => !value.IsMissing)
            .ToList();
        var rejections = decisions.Count(value => value.IsTrue);
        var (low, high) = Proportion.Jeffreys(rejections, decisions.Count);
        work.Output.Add(Schema, decisions.Count, rejections, (double)rejections / decisions.Count, low, high);
    }
}
