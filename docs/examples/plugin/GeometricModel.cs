using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Example.Plugin;

/// <summary>Motomura's niche pre-emption: each species takes the same share of what the earlier ones left.</summary>
internal sealed class GeometricModel : ModelStep
{
    private static readonly Option<int> Size = Option.Integer("size", "The number of individuals.", 1, 10_000_000);
    private static readonly Option<double> Share = Option.Real(
        "share",
        "What each species takes.",
        new Bounds(0.001, 0.999)
    );

    public override string Name => "geometric";

    public override string Description => "A sample from a geometric series.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Size, Share];

    public override bool NeedsMetacommunity => false;

    protected override Community Simulate(Work work, Metacommunity? metacommunity)
    {
        var logLeft = Math.Log(1 - work.Options.Get(Share));
        var species = Enumerable
            .Range(0, work.Options.Get(Size))
            .Select(_ => (int)(Math.Log(work.Random.NextDouble()) / logLeft));
        return new Community([.. species.CountBy(rank => rank).Select(each => each.Value)]);
    }
}
