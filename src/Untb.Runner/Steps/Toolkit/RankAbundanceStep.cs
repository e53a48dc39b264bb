using Untb.Models.Communities;
using Untb.Models.Likelihood;
using Untb.Models.Predictions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Testing;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Toolkit;

internal sealed class RankAbundanceStep : SampleAnalysis
{
    private const int MostForExact = 10_000;

    private static readonly Option<string> Fit = Option
        .Text(
            "fit",
            "The neutral model that the replicates come from. In a spec with a test it is `etienne` by default, "
                + "which is the model tested.",
            "ewens",
            "etienne"
        )
        .Or("ewens");
    private static readonly Option<bool> EwensMean = Option
        .Boolean("ewens_mean", "Whether to fill `expected`; by default unless the spec says `fit: etienne`.")
        .Optional()
        .SharingStream();
    private static readonly Option<int> Replicates = Option
        .Integer("replicates", "The neutral replicates behind the envelope.", 0, 10_000)
        .Or(200)
        .SharingStream();
    private static readonly Option<int> Curves = Option
        .Integer("curves", "How many of them to write in full.", 0, 100)
        .Or(0)
        .SharingStream();

    public static readonly Column Rank = Column.Integer("rank", "From 1 for the most abundant species.");

    private static readonly TableSchema Schema = new(
        "rank_abundance",
        "One rank of one sample.",
        [
            Rank,
            Column.Integer("abundance", "The individuals of the species at that rank.").AsRawData(),
            Column.Real("neutral_low", "The lower end of the central 95% of the neutral replicates."),
            Column.Real("neutral_high", "The upper end."),
            Column.Real("expected", $"The exact mean under Ewens' formula, for up to {MostForExact:n0} individuals."),
        ]
    );

    public static readonly TableSchema Lines = new(
        "rank_abundance_curves",
        "One rank of one neutral replicate.",
        [
            Column.Repetition("draw", "The replicate, from 1."),
            Rank,
            Column.Integer("abundance", "The individuals at that rank.").AsRawData(),
        ]
    );

    public override string Name => Schema.Name;

    public override string Description =>
        "The rank-abundance curve, with an envelope from neutral replicates at the fitted parameters.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys => [Fit, Replicates, Curves, EwensMean];

    public override IReadOnlyList<TableSchema> Tables => [Schema, Lines];

    public override bool IsRandom(Options options) => true;

    public override string? Headline(Results results) => RankAbundanceWords.Headline(this, results);

    public override IEnumerable<Exhibit> Exhibits(Results results) => RankAbundanceFigures.Of(this, results);

    /// <summary>Whether a row's envelope is that of Ewens' model, rather than Etienne's.</summary>
    public bool IsFromEwens(Row row, Results results) => IsEwens(results.CellOf(row).Components[this]);

    internal override IReadOnlyList<string>? RandomColumns(Options options) => ["neutral_low", "neutral_high"];

    // Specs with a test had `expected` before their envelope followed the tested model, and so keep it.
    internal override Options DefaultsBeside(IEnumerable<Analysis> analyses, Func<Option, bool> isWritten) =>
        !isWritten(Fit) && analyses.Any(analysis => analysis is BootstrapTest)
            ? Options.Empty.With(Fit, "etienne").With(EwensMean, true)
            : Options.Empty;

    internal override string MethodsSentence(Results results) =>
        "Ranked abundances were set against those of neutral samples drawn at the sample's fit, as by Hankin (2007), "
        + "which were summed up here by a pointwise 95% envelope";

    protected override void Analyse(Sample sample, Work work)
    {
        var community = sample.Community;
        var hasFit = Status.Of(community) == Status.Ok;
        var replicates = hasFit ? DrawReplicates(community, work) : [];
        var means = hasFit ? EwensMeans(community, work) : [];
        for (var rank = 0; rank < community.Richness; rank++)
        {
            var (low, high) = RankEnvelope.At(rank, replicates.Take(work.Options.Get(Replicates)));
            var mean = rank < means.Count ? means[rank] : Value.Missing;
            work.Output.Add(Schema, rank + 1, community.Abundances[rank], low, high, mean);
        }

        foreach (var (draw, replicate) in replicates.Take(work.Options.Get(Curves)).Index())
        {
            for (var rank = 0; rank < replicate.Richness; rank++)
            {
                work.Output.Add(Lines, draw + 1, rank + 1, replicate.Abundances[rank]);
            }
        }
    }

    private static bool IsEwens(Options options) => options.Get(Fit) == "ewens";

    private static Community[] DrawReplicates(Community community, Work work)
    {
        var size = community.Individuals;
        var count = Math.Max(work.Options.Get(Replicates), work.Options.Get(Curves));
        if (IsEwens(work.Options))
        {
            return RankEnvelope.Draw(Ewens.FitTheta(size, community.Richness), 1, size, count, work.Random, work.Loop);
        }

        var fit = Etienne.Fit(community);
        return RankEnvelope.Draw(fit.Theta, fit.M, size, count, work.Random, work.Loop);
    }

    private static IReadOnlyList<double> EwensMeans(Community community, Work work)
    {
        var size = community.Individuals;
        var isWanted = work.Options.Has(EwensMean) ? work.Options.Get(EwensMean) : IsEwens(work.Options);
        if (!isWanted || size > MostForExact)
        {
            return [];
        }

        return ExpectedRanks.Of(size, Ewens.FitTheta(size, community.Richness), work.Loop);
    }
}
