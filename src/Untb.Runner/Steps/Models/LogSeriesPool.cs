using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Models;

internal sealed class LogSeriesPool : MetacommunityType
{
    public static readonly Option<double> Theta = Option
        .Real("theta", "The biodiversity number θ.", Bounds.Positive)
        .OrFit();

    public static readonly Option<int> Size = Option
        .Integer("size", "Its number of individuals; infinitely many if left out.", 1, Limits.Individuals)
        .Optional();

    public static MetacommunityType BuiltIn => field ??= Registry.BuiltIn.All.OfType<LogSeriesPool>().Single();

    public override string Name => "logseries";

    public override string Description => "Hubbell's neutral metacommunity, drawn afresh for each replicate.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Theta, Size];

    public override Metacommunity Create(Options options) =>
        Metacommunity.LogSeries(options.Get(Theta), options.Has(Size) ? options.Get(Size) : null);

    internal override string MethodsSentence(Results results) =>
        "A neutral, log-series metacommunity (Hubbell 2001), drawn afresh for each replicate, served as a pool of "
        + "immigrants";
}
