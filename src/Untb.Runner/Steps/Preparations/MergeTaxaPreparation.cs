using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Preparations;

internal sealed class MergeTaxaPreparation : Preparation
{
    private static readonly Option<string> Rank = Option.Text("rank", "The rank to merge at.", [.. Lineage.Ranks]);

    public override string Name => "merge_taxa";

    public override string Description =>
        "Adds up the species that share their lineage down to a rank. Those that are not classified so far are added "
        + "up under what is known of them.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Rank];

    public override bool AcceptsFractions => true;

    internal override bool ReadsLineages => true;

    public override IEnumerable<OptionProblem> Check(Options options, DatasetShape given) =>
        given.HasLineages
            ? []
            : [new(null, "the species have no lineages; give the census a taxonomy column, or a column for each rank")];

    public override DatasetShape Reshape(DatasetShape given, Options options) => given with { HasSurvivors = false };

    public override string Describe(IReadOnlyList<Options> cells) =>
        $"the taxa were merged by {Prose.List(cells.Select(options => options.Get(Rank)).Distinct(), "or")}";

    public override IEnumerable<Dataset> Apply(Dataset dataset, Work work)
    {
        var rank = work.Options.Get(Rank);
        Dictionary<string, string> taxa = [];
        string TaxonOf(string? species)
        {
            species ??= "";
            if (!taxa.TryGetValue(species, out var taxon))
            {
                var lineage = work.LineageOf(species) ?? (Lineage.IsOne(species) ? species : "");
                taxa[species] = taxon = Lineage.DownTo(rank, lineage);
            }

            return taxon;
        }

        Sample Merged(Sample sample)
        {
            var same = sample.Species.Zip(sample.Amounts).GroupBy(each => TaxonOf(each.First), each => each.Second);
            return Sample.Of(sample.Labels, same.Select(taxon => ((string?)taxon.Key, taxon.Sum())));
        }

        var merged = new Dataset(dataset.Labels, [.. dataset.Samples.Select(Merged)]);
        WarnOfUnclassified(merged, rank, work.Output);
        return [merged];
    }

    internal override string MethodsSentence(Results results) => "Taxa were merged at a rank of their lineage";

    private static void WarnOfUnclassified(Dataset merged, string rank, Output output)
    {
        var amounts = merged.Samples.SelectMany(sample => sample.Species.Zip(sample.Amounts)).ToList();
        var unclassified = amounts
            .Where(each => each.First!.EndsWith(Lineage.Unclassified, StringComparison.Ordinal))
            .Sum(each => each.Second);
        if (unclassified > 0)
        {
            output.Warn(
                $"{Prose.Percent(unclassified / amounts.Sum(each => each.Second))} of the individuals have no {rank}, "
                    + $"and were added up as `{Lineage.Unclassified}` within the taxa that they are known to be of"
            );
        }
    }
}
