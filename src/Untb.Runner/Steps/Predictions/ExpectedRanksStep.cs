using Untb.Models.Predictions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Predictions;

internal sealed class ExpectedRanksStep : Calculation
{
    private static readonly Option<int> Size = PredictionKeys.Size(50_000);

    public static readonly TableSchema Schema = new TableSchema(
        "expected_ranks",
        "One rank, down to a mean of 1e-40.",
        [
            Column.Integer("rank", "From 1 for the most abundant species."),
            Column.Real("expected", "Its mean abundance."),
        ]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description =>
        "The exact mean abundance of each rank under Ewens' formula. It needs no census.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Size, PredictionKeys.Theta];

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override string? Headline(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            return null;
        }

        var first = table.Where(row => row["rank"].Real == 1);
        return $"The most abundant species has {Prose.Range(first, "expected")} individuals on average.";
    }

    public override IEnumerable<Exhibit> Exhibits(Results results) => PredictionFigures.Ranks(results);

    internal override string MethodsSentence(Results results) =>
        "The mean abundance of each rank under the formula of Ewens (1972) was computed exactly (Hankin 2007)";

    protected override void Calculate(Work work)
    {
        var means = ExpectedRanks.Of(work.Options.Get(Size), work.Options.Get(PredictionKeys.Theta), work.Loop);
        foreach (var (index, mean) in means.Index())
        {
            work.Output.Add(Schema, index + 1, mean);
        }
    }
}
