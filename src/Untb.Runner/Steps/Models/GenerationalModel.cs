using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Models;

/// <summary>What `pc` and `if` share: they replace a whole generation at once.</summary>
internal abstract class GenerationalModel : BurnInModel
{
    public override IEnumerable<OptionProblem> Check(Options options, Metacommunity? metacommunity) =>
        base.Check(options, metacommunity).Concat(TimeKeys.CheckGenerations(options, Name));

    internal override IReadOnlyList<Community> Sketch(
        ModelSource source,
        IReadOnlyList<Work> replicates,
        bool isFine
    ) =>
        OneByOne(source, replicates, (work, metacommunity) =>
        {
            var model = Create(work.Options, metacommunity!);
            return model.Sketch(work.Random, isFine, Generations(work.Options, metacommunity!), work.Cancellation);
        });

    protected abstract WrightFisherModel Create(Options options, Metacommunity metacommunity);

    protected sealed override long DefaultBurnIn(Options options, Metacommunity metacommunity) =>
        Create(options, metacommunity).BurnIn;

    protected sealed override Community Simulate(Work work, Metacommunity? metacommunity)
    {
        var model = Create(work.Options, metacommunity!);
        var (sample, halfway) = model.Run(work.Random, Generations(work.Options, metacommunity!), work.Cancellation);
        Record(metacommunity!, sample, halfway, work);
        return sample;
    }

    protected sealed override SiteTable SimulateSites(Work work, Metacommunity metacommunity, int sites)
    {
        var (generations, schedule) = (Generations(work.Options, metacommunity), ScheduleOf(work.Options));
        var model = Create(work.Options, metacommunity);
        var (table, halfway) = model.RunSites(sites, work.Random, generations, schedule, work.Cancellation);
        Record(metacommunity, table.Samples()[0], halfway[0], work);
        return table;
    }
}
