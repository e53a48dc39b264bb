using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Numerics;
using Untb.Models.Randomness;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Preparations;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Groups;

internal sealed class GroupSimulationStep : Calculation
{
    private static readonly Bounds Ratios = new(0.01, 100);

    private static readonly Option<int> Sites = Option.Integer("sites", "The sites in each of two groups.", 2, 1000);
    private static readonly Option<int> Size = Option.Integer("size", "A sample's size in the first.", 2, 100_000);
    private static readonly Option<double> Theta = Option.Real("theta", "Its θ.", new Bounds(0.01, 1e4));
    private static readonly Option<double> Immigrants = Option.Real("immigrants", "Its I.", new(0.01, 1e9));

    private static readonly Option<double> SizeRatio = Option
        .Real("size_ratio", "The second group's size of sample over the first's.", Ratios)
        .Or(1);

    private static readonly Option<double> ThetaRatio = Option.Real("theta_ratio", "The same for θ.", Ratios).Or(1);

    private static readonly Option<double> ImmigrantsRatio = Option
        .Real("immigrants_ratio", "The same for I.", Ratios)
        .Or(1);

    private static readonly Option<bool> SharedPool = Option
        .Boolean("shared_pool", "Whether one pool feeds both groups. If not, they share no species.")
        .Or(false);

    private static readonly Option<double> Spread = Option
        .Real("spread", "The standard deviation of ln I among the sites of a group.", new Bounds(0, 3))
        .Or(0);

    private static readonly Option<int> Draws = Option
        .Integer("draws", "How many studies to simulate.", 1, 100_000)
        .Or(200)
        .SharingStream();

    private static readonly TableSchema Schema = new TableSchema(
        "group_simulation",
        "How often `compare_groups` finds a difference in one parameter.",
        [
            Column.Text("parameter", "`immigration` or `diversity`."),
            Column.Integer("studies", "The simulated studies in which both groups could be fitted."),
            Column.Share("rejected", "studies", "The share in which it does: its power, or else its size."),
            Column.LowerBound("rejected_low", "rejected", "The lower end of its 95% interval."),
            Column.UpperBound("rejected_high", "rejected", "Its upper end."),
        ]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description =>
        "Simulates studies of two groups of neutral sites, and counts how often `compare_groups` finds them to differ. "
        + "It needs no census.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys =>
        [
            Sites,
            Size,
            Theta,
            Immigrants,
            SizeRatio,
            ThetaRatio,
            ImmigrantsRatio,
            SharedPool,
            Spread,
            SubsamplePreparation.Clump,
            Draws,
            CompareGroupsStep.Permutations,
            CompareGroupsStep.Alpha,
        ];

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override bool IsRandom(Options options) => true;

    public override IEnumerable<OptionProblem> Check(Options options)
    {
        if (options.Get(SharedPool) && options.Get(ThetaRatio) != 1)
        {
            yield return new(ThetaRatio, "must be 1 if the groups share a pool; leave out shared_pool");
        }
    }

    public override string? Headline(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            return null;
        }

        string Shares(string parameter) =>
            Prose.CellShares(results, table.Where(row => row["parameter"] == parameter), "rejected");
        return $"The groups are found to differ in immigration in {Shares(GroupTables.Immigration)} of the simulated "
            + $"studies, and in diversity in {Shares(GroupTables.Diversity)}.";
    }

    internal override string MethodsSentence(Results results) =>
        "Two groups of neutral sites were simulated by the urn of Etienne (2007), and compared in I and θ";

    protected override void Calculate(Work work)
    {
        var streams = work.Random;
        var outcomes = new (bool Immigration, bool Diversity)?[work.Options.Get(Draws)];
        work.Loop.For(outcomes.Length, draw => outcomes[draw] = Study(streams.Fork(draw), work));
        var studies = outcomes.OfType<(bool Immigration, bool Diversity)>().ToList();
        void Add(string parameter, int rejections)
        {
            var interval = studies.Count == 0 ? new Interval(0, 1) : Proportion.Jeffreys(rejections, studies.Count);
            var share = (double)rejections / studies.Count;
            work.Output.Add(Schema, parameter, studies.Count, share, interval.Low, interval.High);
        }

        Add(GroupTables.Immigration, studies.Count(study => study.Immigration));
        Add(GroupTables.Diversity, studies.Count(study => study.Diversity));
    }

    private static (bool, bool)? Study(RandomSource random, Work work)
    {
        var options = work.Options;
        var table = Survey(options, random.Fork(0));
        var sites = options.Get(Sites);
        int[] groups = [.. Enumerable.Range(0, 2 * sites).Select(site => site / sites)];
        SiteTable Group(int group) => table.Only([.. Enumerable.Range(group * sites, sites)]);
        if (!GroupComparison.CanFit(Group(0)) || !GroupComparison.CanFit(Group(1)))
        {
            return null;
        }

        var comparison = new GroupComparison(table, groups, work.Loop);
        var (permutations, alpha) = (options.Get(CompareGroupsStep.Permutations), options.Get(CompareGroupsStep.Alpha));
        return (
            comparison.Immigration(permutations, random.Fork(1)).Rejects(alpha),
            comparison.Diversity(permutations, random.Fork(2)).Rejects(alpha)
        );
    }

    // Clumps are drawn from sites that are ten times the size of their samples.
    private static SiteTable Survey(Options options, RandomSource random)
    {
        var clump = options.Get(SubsamplePreparation.Clump);
        var scale = clump > 0 ? 10 : 1;
        GroupedLandscape.Group first =
            new(options.Get(Sites), scale * options.Get(Size), options.Get(Theta), options.Get(Immigrants));
        var second = first with
        {
            Size = scale * (int)Math.Clamp(options.Get(Size) * options.Get(SizeRatio), 2, 100_000),
            Theta = first.Theta * options.Get(ThetaRatio),
            Immigrants = first.Immigrants * options.Get(ImmigrantsRatio),
        };
        var table = new GroupedLandscape([first, second], options.Get(SharedPool), options.Get(Spread)).Sample(random);
        return clump > 0
            ? new SamplingScheme(false, clump).Draw(table, [.. table.Sizes.Select(size => size / scale)], random)
            : table;
    }
}
