using Untb.Models.Predictions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Predictions;

internal sealed class LocalAbundanceStep : Calculation
{
    private static readonly Option<int> Size = PredictionKeys.Size(1_000_000);
    private static readonly Option<double> Share = Option.Real(
        "share",
        "The species' share of the metacommunity.",
        Bounds.OpenUnit
    );

    public static readonly TableSchema Schema = new TableSchema(
        "local_abundance",
        "One abundance, from 0.",
        [PredictionColumns.Abundance, Column.Real("probability", "Its chance at equilibrium.")]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description =>
        "The distribution of one species' abundance in a neutral local community. It needs no census.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Size, Share, PredictionKeys.M];

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override string? Headline(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            return null;
        }

        var absent = table.Where(row => row["abundance"].Real == 0);
        return $"The species is absent with a chance of {Prose.Range(absent, "probability")}.";
    }

    public override IEnumerable<Exhibit> Exhibits(Results results) => PredictionFigures.LocalAbundance(results);

    internal override string MethodsSentence(Results results) =>
        "The neutral distribution of one species' local abundance (Hubbell 2001) was computed exactly";

    protected override void Calculate(Work work)
    {
        var size = work.Options.Get(Size);
        var share = work.Options.Get(Share);
        var m = work.Options.Get(PredictionKeys.M);
        for (var abundance = 0; abundance <= size; abundance++)
        {
            work.Output.Add(Schema, abundance, NeutralPrediction.LocalAbundance(size, share, m, abundance));
        }
    }
}
