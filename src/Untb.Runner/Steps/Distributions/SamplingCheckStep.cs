using Untb.Models.Distributions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

internal sealed class SamplingCheckStep : Calculation
{
    private static readonly Option<double> Epsilon = Option.Real("epsilon", "The community's ε.", Bounds.AtLeast(0.5));
    private static readonly Option<double> OuterLimit = Option.Real("outer_limit", "Its Δ.", new Bounds(1, 1e9));
    private static readonly Option<int> Richness = Option.Integer("richness", "Its number of species.", 2, 100_000);
    private static readonly Option<double> Intensity = Option.Real(
        "intensity",
        "The share of individuals that a sample takes.",
        new Bounds(0, 1, ExcludesLow: true)
    );
    private static readonly Option<int> Draws = Option
        .Integer("draws", "How many communities to draw and sample.", 1, 100_000)
        .Or(200)
        .SharingStream();

    public static readonly TableSchema Schema = new TableSchema(
        "sampling_check",
        "One community, sampled, fitted and transformed back.",
        [
            Column.Repetition("draw", "From 1."),
            Column.Real("richness_ratio", "The estimate of R over its true value; missing if there is no fit."),
            Column.Real("epsilon_ratio", "The same for ε."),
            Column.Real("outer_limit_ratio", "The same for Δ."),
        ]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description =>
        "Shows by simulation how well L(ε/r, rδ) recovers a logistic-J community from its sample. It needs no census.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Epsilon, OuterLimit, Richness, Intensity, Draws];

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override bool IsRandom(Options options) => true;

    public override IEnumerable<OptionProblem> Check(Options options) =>
        options.Get(Epsilon) >= options.Get(OuterLimit) ? [new(OuterLimit, "must be above epsilon")] : [];

    public override string? Headline(Results results) => SamplingCheckWords.Headline(results);

    public override IEnumerable<Exhibit> Exhibits(Results results) => SamplingCheckFigures.Of(results);

    internal override string MethodsSentence(Results results) =>
        "Logistic-J communities (Dewdney 2000) were simulated, sampled, fitted and transformed back";

    protected override void Calculate(Work work)
    {
        var truth = new LogisticJ(work.Options.Get(Epsilon), work.Options.Get(OuterLimit));
        var richness = work.Options.Get(Richness);
        var intensity = work.Options.Get(Intensity);
        for (var draw = 1; draw <= work.Options.Get(Draws); draw++)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            var recovery = LogisticJRecovery.Simulate(truth, richness, intensity, work.Random.Fork(draw));
            work.Output.Add(Schema, draw, recovery?.RichnessRatio, recovery?.EpsilonRatio, recovery?.OuterLimitRatio);
        }
    }
}
