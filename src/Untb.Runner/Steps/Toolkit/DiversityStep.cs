using Untb.Models.Communities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Toolkit;

internal sealed class DiversityStep : SampleAnalysis
{
    public const string TableName = "diversity";

    public static readonly TableSchema Curve = new TableSchema(
        "diversity_rarefaction",
        "One point of a sample's rarefaction curve.",
        [
            Column.Integer("size", "The individuals drawn, without replacement."),
            Column.Real("richness", "The exact mean number of species among them.").AsRawData(),
        ]
    );

    private static readonly TableSchema Schema = new TableSchema(
        TableName,
        "The diversity of one sample.",
        [
            Column.Integer("individuals", "J."),
            Column.Integer("hill_0", "Hill's number of order 0: the richness, S."),
            Column.Real("hill_1", "That of order 1: the exponential of Shannon's index."),
            Column.Real("hill_2", "That of order 2: 1/Σ p²."),
            Column.Real(
                "chao1",
                "The bias-corrected Chao1, S + f₁(f₁ − 1)/(2(f₂ + 1)): a lower bound of the richness."
            ),
            Column.Real("coverage", "The estimated share of the community's individuals whose species were found."),
        ]
    ).FreeOfRawData();

    public static readonly Option<IReadOnlyList<int>> Sizes = Option
        .Integer(
            "sizes",
            "Where to rarefy; by default at 1, 2, 3, 5, 7, 10, 15, 20 and so on, and at J.",
            1,
            Limits.Individuals
        )
        .List()
        .Optional();

    private static readonly double[] InEachDecade = [1, 1.5, 2, 3, 5, 7];

    public override string Name => TableName;

    public override string Description => "Gives Hill numbers, Chao1, coverage and the exact rarefaction curve.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Sizes];

    public override IReadOnlyList<TableSchema> Tables => [Schema, Curve];

    internal override IReadOnlyList<string> Highlights => ["hill_1", "hill_2", "chao1", "coverage"];

    public override string? Headline(Results results) => DiversityWords.Headline(results);

    public override IEnumerable<Exhibit> Exhibits(Results results) => DiversityFigures.Of(results);

    internal override string MethodsSentence(Results results) =>
        "Diversity was measured by the numbers of Hill (1973), the bias-corrected Chao1 and the sample coverage of "
        + "Chao and Jost (2012), and samples were rarefied exactly (Hurlbert 1971)";

    protected override void Analyse(Sample sample, Work work)
    {
        var community = sample.Community;
        Value[] estimates =
            community.Richness == 0
                ? new Value[4]
                :
                [
                    Diversity.Hill(community, 1),
                    Diversity.Hill(community, 2),
                    Diversity.Chao1(community),
                    Diversity.Coverage(community),
                ];
        work.Output.Add(Schema, [community.Individuals, community.Richness, .. estimates]);

        foreach (var size in (work.Options.Find(Sizes) ?? []).Where(size => size > community.Individuals).Take(1))
        {
            work.Output.Warn($"a sample is too small to rarefy to {size:n0} individuals, and has no row for that");
        }

        var sizes = work.Options.Find(Sizes) ?? RoundSizes().Append(community.Individuals);
        foreach (var size in sizes.Where(size => size > 0 && size <= community.Individuals).Distinct().Order())
        {
            work.Output.Add(Curve, size, Diversity.Rarefied(community, size));
        }
    }

    // The same for all samples, so that they can be compared at each.
    private static IEnumerable<int> RoundSizes() =>
        Enumerable
            .Range(0, 9)
            .SelectMany(power => InEachDecade.Select(step => (int)Math.Round(step * Math.Pow(10, power))));
}
