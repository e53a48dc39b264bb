using Untb.Models.Communities;
using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Toolkit;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

internal sealed class DistributionsStep : SampleAnalysis
{
    public const string TableName = "distributions";

    public static readonly Option<IReadOnlyList<string>> Candidates = Option
        .Text(
            "candidates",
            "The distributions to compare; by default all.",
            [.. DistributionTables.Candidates.Select(each => each.Name)]
        )
        .List()
        .Optional();

    // A figure shows a dozen samples, and the curves of thousands would outweigh every other table.
    private const int MostSamplesDrawn = 100;

    private static readonly Option<int> LeastSpecies = Option
        .Integer("min_species", "A sample with fewer species is left out.", 1, Limits.Individuals)
        .Or(1);

    private static readonly Option<bool> KeepCurves = Option.Figure(
        "keep_curves",
        $"Writes each fit's octaves and ranks. For a census of over {MostSamplesDrawn} samples it is off by default."
    );

    public override string Name => TableName;

    public override string Description =>
        "Fits species abundance distributions by maximum likelihood, and ranks them by AICc. It brings "
        + "`distribution_wins`.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Candidates, LeastSpecies, KeepCurves];

    public override IReadOnlyList<TableSchema> Tables =>
        [DistributionTables.Fits, DistributionTables.Estimates, DistributionTables.Octaves, DistributionTables.Ranks];

    internal override IReadOnlyList<string> Highlights => [DistributionTables.Distribution.Name, "verdict", "weight"];

    public override IEnumerable<string> Brings(SourceKind source) => [DistributionTables.Wins.Name];

    public override IEnumerable<Exhibit> Exhibits(Results results) => DistributionFigures.OfFits(results);

    internal override bool IsHighlighted(Row row) => row["delta_aicc"].Real == 0;

    internal override Options DefaultsFor(DatasetShape shape) =>
        shape.Samples > MostSamplesDrawn ? Options.Empty.With(KeepCurves, false) : Options.Empty;

    internal override IEnumerable<string> Headlines(Results results) => DistributionWords.AboutOne(results);

    internal override string MethodsSentence(Results results) =>
        "Species abundance distributions without their zeros were fitted by maximum likelihood, with species as "
        + "independent draws, and were compared by AICc and its weights";

    protected override void Analyse(Sample sample, Work work)
    {
        var names = work.Options.Find(Candidates);
        var chosen = DistributionTables.Candidates.Where(each => names?.Contains(each.Name) ?? true).ToList();
        var community = sample.Community;
        if (community.Richness < work.Options.Get(LeastSpecies))
        {
            Value[] why =
            [
                community.Richness == 0 ? Status.Empty : GoodnessOfFitStep.TooFew,
                default,
                community.Richness,
            ];
            foreach (var candidate in chosen)
            {
                work.Output.Add(DistributionTables.Fits, [candidate.Name, .. new Value[6], .. why]);
            }

            return;
        }

        var fits = DistributionComparison.Run(community, chosen.ConvertAll(each => each.Candidate));
        foreach (var ranked in fits)
        {
            AddFit(ranked, VerdictOf(ranked, fits), community.Richness, work.Output);
        }

        if (work.Options.Get(KeepCurves))
        {
            AddCurves(fits, community, work.Output);
        }
    }

    private static string? VerdictOf(RankedFit ranked, IReadOnlyList<RankedFit> all) =>
        ranked.Difference switch
        {
            double.NaN => null,
            0 => all.Count(each => each.Difference == 0) > 1 ? DistributionTables.Tied : DistributionTables.Best,
            < VariantComparison.ClearLead => DistributionTables.Close,
            _ => DistributionTables.Worse,
        };

    private static void AddFit(RankedFit ranked, string? verdict, int richness, Output output)
    {
        var (name, fit) = (DistributionTables.NameOf(ranked.Candidate), ranked.Fit);
        var status = fit.Edge is null ? Status.Ok : DistributionTables.Edge;
        Value[] scores = [fit.Estimates.Count, fit.LogLikelihood, ranked.Aicc, ranked.Difference, ranked.Weight];
        output.Add(
            DistributionTables.Fits,
            [name, .. scores, verdict, verdict is null ? GoodnessOfFitStep.TooFew : status, fit.Edge, richness]
        );
        foreach (var (parameter, estimate) in fit.Estimates)
        {
            output.Add(DistributionTables.Estimates, name, parameter, estimate);
        }
    }

    private static void AddCurves(IReadOnlyList<RankedFit> fits, Community community, Output output)
    {
        foreach (var (index, abundance) in community.Abundances.ToArray().Index())
        {
            output.Add(DistributionTables.Ranks, DistributionTables.Observed, index + 1, abundance);
        }

        var observed = Octaves.Count(community);
        foreach (var (candidate, fit, _, _, _) in fits)
        {
            var name = DistributionTables.NameOf(candidate);
            foreach (var (octave, species) in observed.Index())
            {
                var (least, greatest) = Octaves.Range(octave);
                var expected = community.Richness * fit.Chance(least, greatest);
                output.Add(
                    DistributionTables.Octaves,
                    name,
                    octave + 1,
                    PrestonStep.Label(octave),
                    (long)species,
                    expected
                );
            }

            foreach (var (rank, abundance) in fit.Ranks(community.Richness, 4.0 * community.Abundances[0]))
            {
                output.Add(DistributionTables.Ranks, name, rank, abundance);
            }
        }
    }
}
