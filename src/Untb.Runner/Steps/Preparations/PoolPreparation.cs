using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Preparations;

internal sealed class PoolPreparation : Preparation
{
    public override string Name => "pool";

    public override string Description => "Adds up the samples of each dataset, species by species, within each time.";

    public override int Version => 1;

    public override bool AcceptsFractions => true;

    public override IEnumerable<OptionProblem> Check(Options options, DatasetShape given)
    {
        var total = Reshape(given, options).Sizes?.Max() ?? 0;
        if (total > Limits.Individuals)
        {
            yield return new(null, TooMany(total));
        }
    }

    public override DatasetShape Reshape(DatasetShape given, Options options)
    {
        var byTime = Enumerable.Range(0, given.Samples).ToLookup(sample => given.Times?[sample]);
        var occasions = byTime.OrderBy(same => same.Key?.Position).ToList();
        return given with
        {
            Samples = occasions.Count,
            Sizes = given.Sizes is { } sizes ? occasions.ConvertAll(same => same.Sum(sample => sizes[sample])) : null,
            Times = given.Times is null ? null : occasions.ConvertAll(same => same.Key!.Value),
        };
    }

    public override string Describe(IReadOnlyList<Options> cells) => "the samples were pooled";

    public override IEnumerable<Dataset> Apply(Dataset dataset, Work work)
    {
        if (!dataset.CanMatchSpecies)
        {
            throw new UserException("the species have no names, so the samples cannot be added up; name the species");
        }

        var occasions = dataset.Parts(Scope.Occasion).ToList();
        var pooled = occasions.ConvertAll(occasion => Pooled(occasion.Samples));
        if (occasions.DistinctBy(occasion => string.Join('\0', occasion.Samples.Select(SiteOf))).Count() > 1)
        {
            work.Output.Warn("the times differ in their sites, so the pooled counts can change for that reason alone");
        }
        else if (dataset.Samples.All(sample => sample is { Survivors: not null, Amounts.Count: > 0 }))
        {
            pooled = [.. pooled.Zip(occasions, (sum, occasion) => sum.WithSurvivors(Survivors(occasion)))];
        }

        return [new Dataset(dataset.Labels, pooled)];
    }

    internal override string MethodsSentence(Results results) =>
        results.HasTimes ? "The samples of each time were pooled" : "The samples were pooled";

    private static bool IsSite(Label label) => label.Column.Name == Identity.Sample.Name;

    private static Value SiteOf(Sample sample) => sample.Labels.FirstOrDefault(IsSite).Value;

    private static Dictionary<string, double> Survivors(Dataset occasion) =>
        occasion
            .Samples.SelectMany(sample => sample.Species.Zip(sample.Survivors!))
            .GroupBy(each => each.First ?? "", each => each.Second)
            .ToDictionary(species => species.Key, species => species.Sum());

    private static Sample Pooled(IReadOnlyList<Sample> samples)
    {
        var amounts = samples.SelectMany(sample => sample.Species.Zip(sample.Amounts)).ToList();
        if (amounts.Sum(each => each.Second) > Limits.Individuals)
        {
            throw new UserException(TooMany(amounts.Sum(each => each.Second)));
        }

        var unnamed = amounts.Where(each => each.First is null);
        var totals = amounts
            .Where(each => each.First is not null)
            .GroupBy(each => each.First, each => each.Second)
            .Select(species => (species.Key, species.Sum()));
        var labels = samples[0].Labels.Select(label => IsSite(label) ? new(Identity.Sample, CensusSample.All) : label);
        return Sample.Of([.. labels], totals.Concat(unnamed));
    }

    private static string TooMany(double total) =>
        $"the pooled sample would have {total:n0} individuals, past the limit of {Limits.Individuals:n0}; "
        + "put subsample before it";
}
