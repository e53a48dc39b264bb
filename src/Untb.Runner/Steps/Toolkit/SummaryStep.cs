using Untb.Models.Communities;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Toolkit;

internal sealed class SummaryStep : SampleAnalysis
{
    // More would only be a blot.
    private const int MostPoints = 5000;

    public static readonly TableSchema Schema = new(
        "summary",
        "The size and diversity of one sample.",
        [
            Column.Integer("individuals", "J, the number of individuals."),
            Column.Integer("richness", "S, the number of species."),
            Column.Integer("singletons", "The number of species with one individual."),
            Column.Real("shannon", "Shannon's index −Σ p ln p, in nats; missing for an empty sample."),
            Column.Real("simpson", "The chance that two individuals, drawn without replacement, differ in species."),
            Column.Real("simpson_with_replacement", "The same chance with replacement, 1 − Σ p²."),
            Column.Text("top_species", "The most abundant species, the first by name in a tie; missing if unnamed.")
                .AsRawData(),
            Column.Integer("top_abundance", "The number of individuals of the most abundant species.").AsRawData(),
        ]
    );

    public override string Name => "summary";

    public override string Description => "Counts individuals, species and singletons, and gives diversity indices.";

    public override int Version => 1;

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override string? Headline(Results results) => SummaryWords.Headline(results);

    public override IEnumerable<Exhibit> Exhibits(Results results)
    {
        if (results.Find(Schema.Name) is not { RowCount: > 1 and <= MostPoints } table)
        {
            yield break;
        }

        yield return new Plot(
            Name,
            "Richness and diversity",
            [new(Mark.Points, table, "richness", "shannon") { Series = results.VaryingAxes(table) }]
        )
        {
            YLabel = "Shannon index",
            Caption = $"A point for each of the {Prose.Samples(results)}.",
        };
    }

    internal override string MethodsSentence(Results results) =>
        "Diversity was summarised by richness, Shannon's index in natural logarithms and Simpson's index";

    protected override void Analyse(Sample sample, Work work)
    {
        var community = sample.Community;
        var isEmpty = community.Individuals == 0;
        work.Output.Add(
            Schema,
            community.Individuals,
            community.Richness,
            community.Singletons,
            isEmpty ? Value.Missing : Diversity.Shannon(community),
            Diversity.Simpson(community),
            Diversity.Simpson(community, withReplacement: true),
            isEmpty ? null : sample.Species[0],
            isEmpty ? 0 : community.Abundances[0]
        );
    }
}
