using Untb.Models.Inference;
using Untb.Models.Likelihood;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Sites;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Groups;

internal sealed class CompareGroupsStep : GroupAnalysis
{
    public static readonly Option<int> Permutations = Option
        .Integer("permutations", "How often the groups are dealt out among the sites at random.", 1, 1_000_000)
        .Or(999)
        .SharingStream();

    public static readonly Option<double> Alpha = Option
        .Real("alpha", "The groups differ if the p-value is at most this.", Bounds.OpenUnit)
        .Or(0.05)
        .SharingStream();

    public override string Name => GroupTables.Tests.Name;

    public override string Description =>
        "Tests whether the groups of `by` differ in immigration, I, and in diversity, θ. Each has a pool of its own, "
        + "so that different species alone make no difference.";

    public override int Version => 1;

    public override bool IsTest => true;

    public override IReadOnlyList<Option> Keys => [Permutations, Alpha];

    public override IReadOnlyList<TableSchema> Tables => [GroupTables.Tests, GroupTables.Fits];

    internal override TableSchema HighlightedTable => GroupTables.Fits;

    internal override IReadOnlyList<string> Highlights => ["theta_hat", "immigrants_hat"];

    public override bool IsRandom(Options options) => true;

    public override IEnumerable<Exhibit> Exhibits(Results results) => GroupFigures.Of(results);

    internal override IReadOnlyList<string>? RandomColumns(Options options) =>
        ["p_value", "rejected", "permutation_p_value"];

    internal override IEnumerable<string> Headlines(Results results) => GroupWords.Headlines(results);

    internal override string MethodsSentence(Results results) =>
        "Each group was fitted with a pool of its own by the likelihood of Etienne (2007). Differences in I and in θ "
        + "were each tested by the likelihood ratio and by permuting the groups among the sites, and the larger "
        + "p-value was taken";

    internal override IEnumerable<OptionProblem> Check(Options options, DatasetShape shape)
    {
        if (shape.Samples > shape.Sites)
        {
            const string Repeats = "the samples are of several times, and repeated censuses are not independent";
            return [new(null, $"{Repeats}; choose one time with --where, or leave out --time to add them up")];
        }

        if (shape.WithinSites.Count == 0)
        {
            return base.Check(options, shape);
        }

        var repeats =
            $"each site has several samples, by {Prose.List(shape.WithinSites)}, and they are not independent";
        return [new(null, $"{repeats}; add them up by giving --site the site's column alone, or choose with --where")];
    }

    protected override void Analyse(IReadOnlyList<Dataset> groups, Work work)
    {
        var usable = groups.Select(group => WithoutTinySamples(group, work.Output)).ToList();
        var statuses = usable.ConvertAll(StatusOf);
        var compared = usable.Where((_, index) => statuses[index] == Status.Ok).ToList();
        WarnOfSharedSites(compared, work.Output);

        List<MultiSampleFit> fits;
        if (compared.Count < 2)
        {
            fits = compared.ConvertAll(group => MultiSample.FitShared(group.Counts, intervals: true, work.Loop));
            var hasLoneSites = statuses.Contains(GroupTables.TooFewSites);
            var status = hasLoneSites ? GroupTables.TooFewSites : GroupTables.TooFewGroups;
            foreach (var parameter in new[] { GroupTables.Immigration, GroupTables.Diversity })
            {
                work.Output.Add(GroupTables.Tests, [parameter, .. new Value[3], status, .. new Value[3]]);
            }
        }
        else
        {
            var all = new Dataset([], [.. compared.SelectMany(group => group.Samples)]);
            int[] members = [.. compared.SelectMany((group, index) => group.Samples.Select(_ => index))];
            var comparison = new GroupComparison(all.Counts, members, work.Loop);
            var permutations = work.Options.Get(Permutations);
            AddTest(GroupTables.Immigration, comparison.Immigration(permutations, work.Random.Fork(0)), work);
            AddTest(GroupTables.Diversity, comparison.Diversity(permutations, work.Random.Fork(1)), work);
            fits = comparison.Fits();
        }

        foreach (var (group, status) in usable.Zip(statuses))
        {
            AddFit(group, status == Status.Ok ? fits[compared.IndexOf(group)] : null, status, work.Output);
        }
    }

    // One individual says nothing about immigration.
    private static Dataset WithoutTinySamples(Dataset group, Output output)
    {
        var tiny = group.Samples.Where(sample => sample.Amounts.Sum() < 2).ToList();
        if (tiny.Count > 0)
        {
            output.Warn(
                $"left out {Plural.Of(tiny.Count, "sample")} with fewer than two individuals from "
                    + $"{Label.Join(group.Labels)}: {Prose.Few(tiny.ConvertAll(sample => sample.Name), 5)}"
            );
        }

        return new Dataset(group.Labels, [.. group.Samples.Except(tiny)]);
    }

    private static string StatusOf(Dataset group)
    {
        var status = group.Samples.Count == 1 ? GroupTables.TooFewSites : SiteStatus.Of(group);
        return status == Status.Ok && !GroupComparison.CanFit(group.Counts) ? Status.NoEstimate : status;
    }

    private static void WarnOfSharedSites(List<Dataset> groups, Output output)
    {
        var names = groups.SelectMany(group => group.Samples).CountBy(sample => sample.Name);
        var shared = names.Where(name => name.Value > 1).Select(name => name.Key).ToList();
        if (shared.Count > 0)
        {
            output.Warn(
                $"several groups have samples of the same name ({Prose.Few(shared, 3)}); they were taken as different "
                    + "sites, so if they are the same ones, the p-values do not allow for the pairing"
            );
        }
    }

    private static void AddTest(string parameter, GroupDifference difference, Work work)
    {
        var alpha = work.Options.Get(Alpha);
        var isLimitedByPermutations = difference.LeastPValue <= 1.0 / (1 + work.Options.Get(Permutations));
        var limit = isLimitedByPermutations ? GroupTables.TooFewPermutations : GroupTables.TooFewSites;
        work.Output.Add(
            GroupTables.Tests,
            parameter,
            difference.LikelihoodRatio,
            difference.PValue,
            difference.Rejects(alpha),
            difference.LeastPValue > alpha ? limit : Status.Ok,
            difference.PermutationPValue,
            difference.ChiSquarePValue,
            difference.LeastPValue
        );
    }

    private static void AddFit(Dataset group, MultiSampleFit? fit, string status, Output output)
    {
        Value[] estimates = fit is null
            ? new Value[7]
            :
            [
                fit.Theta,
                fit.ThetaInterval?.Low,
                fit.ThetaInterval?.High,
                fit.SharedImmigrants,
                fit.SharedInterval.Low,
                fit.SharedInterval.High,
                fit.LogLikelihood,
            ];
        var row = new Output();
        var counts = group.Counts;
        row.Add(GroupTables.Fits, [group.Samples.Count, counts.Individuals, counts.Richness, .. estimates, status]);
        output.Absorb(row, group.Labels);
    }
}
