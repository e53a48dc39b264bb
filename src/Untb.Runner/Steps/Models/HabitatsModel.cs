using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using static Untb.Runner.Steps.Models.ModelKeys;

namespace Untb.Runner.Steps.Models;

internal sealed class HabitatsModel : LocalCommunityModel
{
    public static readonly Option<int> Habitats = Option
        .Integer("habitats", "The sites lie in so many habitats, in turn. With one each, every pool differs.", 1, 1000)
        .Or(2);
    public static readonly Option<double> Strength = Option
        .Real("strength", "The standard deviation of a habitat's effect on ln abundance; 0 is neutral.", new(0, 10))
        .Or(0);
    public static readonly Option<double> Selected = Option
        .Real("selected", "The share of species that habitat affects.", new Bounds(0, 1))
        .Or(1);

    public override string Name => "habitats";

    public override string Description =>
        "Neutral sites whose habitats each change the pool's share of some species, by a lognormal factor.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys =>
        [Size, M, Immigrants, SiteCount with { IsRequired = true }, Habitats, Strength, Selected];

    public static HabitatLandscape Landscape(Options options, Metacommunity pool) =>
        new(pool, options.Get(Habitats), options.Get(Strength), options.Get(Selected));

    public override IEnumerable<OptionProblem> Check(Options options, Metacommunity? metacommunity)
    {
        if (metacommunity is not null && !HabitatLandscape.CanList(metacommunity))
        {
            yield return new(null, "the metacommunity has too many species to give each a habitat; take a poorer one");
        }
    }

    internal override string MethodsSentence(Results results) =>
        "Neutral sites (Hubbell 2001) were sampled exactly, each from a pool in which its habitat multiplied some "
        + "species' shares by lognormal factors";

    protected override Community Simulate(Work work, Metacommunity? metacommunity) =>
        SimulateSites(work, metacommunity!, sites: 1).Samples()[0];

    protected override SiteTable SimulateSites(Work work, Metacommunity metacommunity, int sites)
    {
        var size = work.Options.Get(Size);
        var immigrants = Enumerable.Repeat(Immigration.Immigrants(work.Options.Get(M), size), sites);
        var landscape = Landscape(work.Options, metacommunity);
        return landscape.Sample([.. immigrants], [.. Enumerable.Repeat(size, sites)], work.Random).Table;
    }
}
