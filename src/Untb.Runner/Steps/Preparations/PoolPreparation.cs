using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Preparations;

internal sealed class PoolPreparation : Preparation
{
    public override string Name => "pool";

    public override string Description => "Adds up the samples of each dataset into one, species by species.";

    public override int Version => 1;

    public override bool AcceptsFractions => true;

    public override IEnumerable<OptionProblem> Check(Options options, DatasetShape given)
    {
        var total = given.Sizes?.Sum() ?? 0;
        if (total > Limits.Individuals)
        {
            yield return new(null, TooMany(total));
        }
    }

    public override DatasetShape Reshape(DatasetShape given, Options options) =>
        given with { Samples = 1, Sizes = given.Sizes is null ? null : [given.Sizes.Sum()] };

    public override string Describe(IReadOnlyList<Options> cells) => "the samples were pooled";

    public override IEnumerable<Dataset> Apply(Dataset dataset, Work work)
    {
        if (!dataset.CanMatchSpecies)
        {
            throw new UserException("the species have no names, so the samples cannot be added up; name the species");
        }

        var amounts = dataset.Samples.SelectMany(sample => sample.Species.Zip(sample.Amounts)).ToList();
        if (amounts.Sum(each => each.Second) > Limits.Individuals)
        {
            throw new UserException(TooMany(amounts.Sum(each => each.Second)));
        }

        var unnamed = amounts.Where(each => each.First is null);
        var totals = amounts
            .Where(each => each.First is not null)
            .GroupBy(each => each.First, each => each.Second)
            .Select(species => (species.Key, species.Sum()));
        var labels = dataset.Labels.ToList();
        if (dataset.Samples[0].Labels.Count > labels.Count)
        {
            labels.Add(new Label(Identity.Sample, CensusSample.All));
        }
        return [new Dataset(dataset.Labels, [Sample.Of(labels, totals.Concat(unnamed))])];
    }

    internal override string MethodsSentence(Results results) => "The samples were pooled";

    private static string TooMany(double total) =>
        $"the pooled sample would have {total:n0} individuals, past the limit of {Limits.Individuals:n0}; "
        + "put subsample before it";
}
