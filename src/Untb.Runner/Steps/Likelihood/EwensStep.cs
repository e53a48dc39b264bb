using Untb.Models.Likelihood;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Likelihood;

internal sealed class EwensStep : SampleAnalysis
{
    public override string Name => "ewens";

    public override string Description =>
        "Fits θ by Ewens' formula, which has no dispersal limitation, with intervals and the speciation rate.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys => EwensTables.Keys;

    public override IReadOnlyList<TableSchema> Tables => EwensTables.Tables;

    internal override IReadOnlyList<string> Highlights => ["theta_hat"];

    public override bool IsRandom(Options options) => EwensTables.IsRandom(options);

    public override string? Headline(Results results) => EwensWords.Headline(results);

    public override IEnumerable<Exhibit> Exhibits(Results results) => EwensFigures.Of(results);

    internal override IReadOnlyList<string>? RandomColumns(Options options) => EwensTables.RandomColumns;

    internal override string MethodsSentence(Results results) =>
        "θ was estimated by maximum likelihood under the sampling formula of Ewens (1972), with a support "
        + "interval";

    protected override void Analyse(Sample sample, Work work) =>
        EwensTables.Add(work, sample.Community.Individuals, sample.Community.Richness, theta =>
            Ewens.LogLikelihood(sample.Community, theta)
        );
}
