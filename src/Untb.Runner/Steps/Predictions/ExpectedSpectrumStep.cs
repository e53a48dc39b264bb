using Untb.Models.Predictions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Predictions;

internal sealed class ExpectedSpectrumStep : Calculation
{
    private static readonly Option<int> Size = PredictionKeys.Size(Limits.Individuals);
    private static readonly Option<int> UpTo = Option
        .Integer("up_to", "The greatest abundance to list.", 1, 100_000)
        .Or(1000);

    public static readonly TableSchema Schema = new TableSchema(
        "expected_spectrum",
        "One abundance.",
        [PredictionColumns.Abundance, .. PredictionColumns.Expected]
    ).FreeOfRawData();
    private static readonly TableSchema Totals = new TableSchema(
        "expected_richness",
        "The species of all abundances.",
        [PredictionColumns.Metacommunity, PredictionColumns.Exact]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description =>
        "The mean number of species at each abundance in a neutral metacommunity and in a dispersal-limited "
        + "sample. It needs no census.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Size, PredictionKeys.Theta, PredictionKeys.M, UpTo];

    public override IReadOnlyList<TableSchema> Tables => [Schema, Totals];

    public override string? Headline(Results results) =>
        results.Find(Totals.Name) is { } table
            ? $"A neutral sample holds {Prose.Range(table, "exact")} species on average."
            : null;

    public override IEnumerable<Exhibit> Exhibits(Results results) => PredictionFigures.Spectrum(results);

    internal override string MethodsSentence(Results results) =>
        "The expected number of species of each abundance under neutrality was computed after Alonso and McKane "
        + "(2004) and Volkov et al. (2003)";

    protected override void Calculate(Work work)
    {
        var prediction = new NeutralPrediction(
            work.Options.Get(Size),
            work.Options.Get(PredictionKeys.Theta),
            work.Options.Get(PredictionKeys.M)
        );
        work.Output.Add(Totals, (prediction with { M = 1 }).Richness(), prediction.Richness());
        for (var abundance = 1; abundance <= Math.Min(prediction.Size, work.Options.Get(UpTo)); abundance++)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            work.Output.Add(
                Schema,
                abundance,
                prediction.InMetacommunity(abundance),
                prediction.InSample(abundance),
                prediction.ByVolkov(abundance)
            );
        }
    }
}
