using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using static Untb.Runner.Steps.Models.ModelKeys;
using static Untb.Runner.Steps.Models.TimeKeys;

namespace Untb.Runner.Steps.Models;

internal sealed class IfModel : GenerationalModel
{
    private static readonly Option<double> K = Option
        .Real(
            "k",
            "The variance of fitness over its squared mean; 0 is neutral, and with inf one species has it all.",
            Bounds.AtLeast(0)
        )
        .OrInfinity();

    public override string Name => "if";

    public override string Description => "Intrinsic differences in fitness between species, in separate generations.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys =>
        [Size, K, M, Immigrants, SiteCount, CensusCount, WholeInterval, BurnIn, BurnInTimes];

    internal override string MethodsSentence(Results results) =>
        "Model if, in which species have gamma-distributed fitnesses (Al Hammal et al. 2015), was run in separate "
        + "generations, for a burn-in of ten relaxation times unless one is given";

    protected override WrightFisherModel Create(Options options, Metacommunity metacommunity) =>
        new IntrinsicFitness(metacommunity, options.Get(K), options.Get(M), options.Get(Size));
}
