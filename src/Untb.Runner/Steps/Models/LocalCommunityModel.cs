using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using static Untb.Runner.Steps.Models.ModelKeys;

namespace Untb.Runner.Steps.Models;

/// <summary>A model of J individuals with immigrants from a pool, which can feed several sites at once.</summary>
internal abstract class LocalCommunityModel : ModelStep
{
    public override IEnumerable<OptionProblem> Check(Options options) => TimeKeys.Check(options);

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

    internal sealed override CensusSchedule? ScheduleOf(Options options) => TimeKeys.ScheduleOf(options);

    internal sealed override IEnumerable<Dataset> SimulateSamples(ModelSource source, IReadOnlyList<Work> replicates)
    {
        var labels = source.SampleLabels();
        var tables = OneByOne(source, replicates, (work, pool) => SimulateSites(work, pool!, source.Sites ?? 1));
        return tables.Select(table => Dataset.Of(table, labels));
    }

    /// <summary>The samples of one replicate: site by site, and then by time if it has `censuses`.</summary>
    protected abstract SiteTable SimulateSites(Work work, Metacommunity metacommunity, int sites);
}
