using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using static Untb.Runner.Steps.Models.ModelKeys;
using static Untb.Runner.Steps.Models.TimeKeys;

namespace Untb.Runner.Steps.Models;

internal sealed class HlModel : LocalCommunityModel
{
    // Below this the species' weights underflow, and the sampler would never accept a draw.
    private const double LeastM = 1e-150;

    private static readonly Option<double> Gamma = Option
        .Real("gamma", "How much more a species limits itself than others; 0 is neutral.", new Bounds(0, 1))
        .OrFit();

    public override string Name => "hl";

    public override string Description =>
        "Competition that raises the death rate of common species, after Haegeman and Loreau. Sampled exactly at "
        + "equilibrium.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys => [Size, Gamma, M, Immigrants, SiteCount, CensusCount, Interval];

    public override IEnumerable<OptionProblem> Check(Options options, Metacommunity? metacommunity)
    {
        if (!options.IsFit(M) && options.Get(M) < LeastM)
        {
            yield return new(null, $"m is below {Prose.Number(LeastM)}, which hl cannot compute with; raise it");
        }

        foreach (var problem in CheckDeaths(options, options.Get(Size)))
        {
            yield return problem;
        }
    }

    internal override string MethodsSentence(Results results) =>
        "Model hl, in which common species die more often (Haegeman and Loreau 2011; Al Hammal et al. 2015), was "
        + "sampled exactly at equilibrium"
        + MethodsClause(results.OptionsOf(this), "run forward death by death");

    internal override IReadOnlyList<Community> Sketch(ModelSource source, IReadOnlyList<Work> replicates, bool isFine)
    {
        Community Rough(Work work, Metacommunity? metacommunity) =>
            Create(work.Options, metacommunity!).Sketch(work.Random, work.Cancellation);

        return isFine ? Simulate(source, replicates) : OneByOne(source, replicates, Rough);
    }

    protected override Community Simulate(Work work, Metacommunity? metacommunity) =>
        Create(work.Options, metacommunity!).Sample(work.Random, work.Cancellation);

    protected override SiteTable SimulateSites(Work work, Metacommunity metacommunity, int sites) =>
        Create(work.Options, metacommunity)
            .FollowSites(sites, ScheduleOf(work.Options) ?? CensusSchedule.Once, work.Random, work.Cancellation);

    private static HaegemanLoreau Create(Options options, Metacommunity metacommunity) =>
        new(metacommunity, options.Get(Gamma), options.Get(M), options.Get(Size));
}
