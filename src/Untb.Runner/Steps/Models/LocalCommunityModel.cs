using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using static Untb.Runner.Steps.Models.ModelKeys;

namespace Untb.Runner.Steps.Models;

/// <summary>A model of J individuals with immigrants from a pool, which can feed several sites at once.</summary>
internal abstract class LocalCommunityModel : ModelStep
{
    internal override ModelSource Resolve(ModelSource written)
    {
        var options = written.ModelOptions;
        if (!options.Has(Immigrants))
        {
            return written;
        }

        var m = Immigration.Probability(options.Get(Immigrants), options.Get(Size));
        return written with { ModelOptions = options.With(M, m) };
    }

    internal sealed override int? SitesOf(Options options) => options.Has(SiteCount) ? options.Get(SiteCount) : null;

    internal sealed override IReadOnlyList<SiteTable> SimulateSites(
        ModelSource source,
        IReadOnlyList<Work> replicates
    ) => OneByOne(source, replicates, (work, pool) => SimulateSites(work, pool!, work.Options.Get(SiteCount)));

    /// <summary>The sites of one replicate.</summary>
    protected abstract SiteTable SimulateSites(Work work, Metacommunity metacommunity, int sites);
}
