using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using static Untb.Runner.Steps.Models.ModelKeys;
using static Untb.Runner.Steps.Models.TimeKeys;

namespace Untb.Runner.Steps.Models;

internal sealed class PcModel : GenerationalModel
{
    private static readonly Option<double> C = Option
        .Real("c", "The strength of self-limitation; 0 is neutral.", Bounds.AtLeast(0))
        .OrFit();

    public override string Name => "pc";

    public override string Description =>
        "Competition that lowers the fecundity of common species, after Pigolotti and Cencini, in separate "
        + "generations.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys =>
        [Size, C, M, Immigrants, SiteCount, CensusCount, WholeInterval, BurnIn, BurnInTimes];

    public override IEnumerable<OptionProblem> Check(Options options, Metacommunity? metacommunity) =>
        base.Check(options, metacommunity).Concat(CheckStability(options, metacommunity));

    private static IEnumerable<OptionProblem> CheckStability(Options options, Metacommunity? metacommunity)
    {
        if (metacommunity is null || options.IsFit(C) || !PcStability.Cycles(options.Get(C), metacommunity.Richness))
        {
            yield break;
        }

        yield return new(
            C,
            $"is {options.Get(C)}, at least twice the metacommunity's {Prose.Number(metacommunity.Richness)} species, "
                + "where pc is unstable and cycles",
            IsWarning: true
        );
    }

    internal override string MethodsSentence(Results results) =>
        "Model pc, in which common species breed less (Pigolotti and Cencini 2013; Al Hammal et al. 2015), was "
        + "run in separate generations, for a burn-in of ten relaxation times unless one is given";

    protected override WrightFisherModel Create(Options options, Metacommunity metacommunity) =>
        new PigolottiCencini(metacommunity, options.Get(C), options.Get(M), options.Get(Size));

    protected override void Inspect(Community sample, Work work)
    {
        if (PcStability.Cycles(work.Options.Get(C), sample.Richness) && sample.Richness > 1)
        {
            work.Output.Warn(
                "c is at least twice the number of species present, where abundances are unstable and cycle"
            );
        }
    }
}
