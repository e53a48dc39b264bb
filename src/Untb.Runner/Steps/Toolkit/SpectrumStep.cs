using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Toolkit;

internal sealed class SpectrumStep : SampleAnalysis
{
    private static readonly TableSchema Schema = new(
        "spectrum",
        "One abundance that occurs in one sample.",
        [
            Column.Integer("abundance", "The number of individuals.").AsRawData(),
            Column.Integer("species_count", "Φ, the number of species that have it.").AsRawData(),
        ]
    );

    public override string Name => Schema.Name;

    public override string Description => "Counts the species at each abundance.";

    public override int Version => 1;

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override string? Headline(Results results) =>
        results.Find(Name) is { } table ? $"Species have {Prose.Range(table, "abundance")} individuals." : null;

    public override IEnumerable<Exhibit> Exhibits(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            yield break;
        }

        var counts = new Layer(Mark.Points, table, "abundance", "species_count");
        yield return new Plot(Name, "Species at each abundance", [counts])
        {
            YLabel = "species",
            LogX = true,
            Facets = results.Varying(table),
        };
    }

    internal override string MethodsSentence(Results results) => "Species were counted by their abundance";

    protected override void Analyse(Sample sample, Work work)
    {
        foreach (var (abundance, species) in sample.Amounts.Reverse().CountBy(amount => (long)amount))
        {
            work.Output.Add(Schema, abundance, species);
        }
    }
}
