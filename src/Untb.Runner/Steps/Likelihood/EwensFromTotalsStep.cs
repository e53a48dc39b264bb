using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Likelihood;

internal sealed class EwensFromTotalsStep : Calculation
{
    private static readonly Option<int> Individuals = Option.Integer("individuals", "J.", 1, Limits.Individuals);
    private static readonly Option<int> Richness = Option.Integer("richness", "S.", 1, Limits.Individuals);

    public override string Name => "ewens_from_totals";

    public override string Description =>
        "The same as `ewens`, from the numbers of individuals and species alone. It needs no census.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys => [Individuals, Richness, .. EwensTables.Keys];

    public override IReadOnlyList<TableSchema> Tables => EwensTables.Tables;

    public override bool IsRandom(Options options) => EwensTables.IsRandom(options);

    public override IEnumerable<OptionProblem> Check(Options options) =>
        options.Get(Richness) > options.Get(Individuals)
            ? [new(Richness, $"is {options.Get(Richness)}, but cannot be above individuals")]
            : [];

    public override string? Headline(Results results) => EwensWords.Headline(results);

    public override IEnumerable<Exhibit> Exhibits(Results results) => EwensFigures.Of(results);

    internal override IReadOnlyList<string>? RandomColumns(Options options) => EwensTables.RandomColumns;

    internal override string MethodsSentence(Results results) =>
        "θ was estimated from the numbers of individuals and species, by maximum likelihood under the sampling "
        + "formula of Ewens (1972)";

    protected override void Calculate(Work work) =>
        EwensTables.Add(work, work.Options.Get(Individuals), work.Options.Get(Richness), _ => null);
}
