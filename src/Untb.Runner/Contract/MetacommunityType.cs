using Untb.Models.Metacommunities;
using Untb.Runner.Settings;

namespace Untb.Runner.Contract;

/// <summary>A value of `metacommunity.type`.</summary>
public abstract class MetacommunityType : Component
{
    /// <summary>A census option whose keys (`file`, …) stand directly under `metacommunity`.</summary>
    internal virtual Option? InlineCensus => null;

    internal override Section Section => Section.Metacommunity;

    /// <summary>Builds the metacommunity. No option is `fit` any more.</summary>
    public abstract Metacommunity Create(Options options);
}
