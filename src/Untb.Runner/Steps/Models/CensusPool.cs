using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Models;

internal sealed class CensusPool : MetacommunityType
{
    public static readonly Option<Community> Counts = Option.Census("counts", "The census.");

    public override string Name => "data";

    public override string Description =>
        "The species of a census, pooled, in its proportions. It takes the keys of `data`.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Counts];

    internal override Option InlineCensus => Counts;

    public override Metacommunity Create(Options options) => Metacommunity.Of(options.Get(Counts));

    internal override string MethodsSentence(Results results) =>
        "A census, in its own proportions, served as a pool of immigrants";
}
