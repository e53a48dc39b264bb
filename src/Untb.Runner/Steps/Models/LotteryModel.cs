using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using static Untb.Runner.Steps.Models.ModelKeys;
using static Untb.Runner.Steps.Models.TimeKeys;

namespace Untb.Runner.Steps.Models;

internal sealed class LotteryModel : BurnInModel
{
    private static readonly Option<double> K = Option
        .Real(
            "k",
            "The variance of fecundity over its squared mean, and about that of ln fecundity; 0 is neutral.",
            Bounds.AtLeast(0)
        )
        .OrInfinity();

    private static readonly Option<double> Redraw = Option
        .Real(
            "redraw",
            "The generations between fresh draws of all fecundities. It may be a fraction, and with inf they last.",
            Bounds.Positive
        )
        .OrInfinity();

    public override string Name => "lottery";

    public override string Description =>
        "Differences in fecundity between species, which change with the environment or last, in overlapping "
        + "generations.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys =>
        [Size, K, Redraw, M, Immigrants, SiteCount, CensusCount, Interval, BurnIn, BurnInTimes];

    public override IEnumerable<OptionProblem> Check(Options options, Metacommunity? metacommunity) =>
        base.Check(options, metacommunity)
            .Concat(CheckDeaths(options, options.Get(Size), costlyGenerations: 1))
            .Concat(CheckWork(options, metacommunity));

    internal override string MethodsSentence(Results results) =>
        "A lottery model with overlapping generations and gamma-distributed fecundities was run for a burn-in of ten "
        + "relaxation times unless one is given, and death by death for the last generation before each census";

    protected override long DefaultBurnIn(Options options, Metacommunity metacommunity) =>
        Create(options, metacommunity).BurnIn;

    protected override Community Simulate(Work work, Metacommunity? metacommunity) =>
        Run(work, metacommunity!, sites: 1, CensusSchedule.Once).Samples()[0];

    protected override SiteTable SimulateSites(Work work, Metacommunity metacommunity, int sites) =>
        Run(work, metacommunity, sites, ScheduleOf(work.Options));

    private static Lottery Create(Options options, Metacommunity metacommunity) =>
        new(metacommunity, options.Get(K), options.Get(Redraw), options.Get(M), options.Get(Size));

    private IEnumerable<OptionProblem> CheckWork(Options options, Metacommunity? metacommunity)
    {
        if (metacommunity is null || Keys.Any(options.IsFit))
        {
            return [];
        }

        var model = Create(options, metacommunity);
        var series = ScheduleOf(options)?.Duration ?? 0;
        var generations = Generations(options, metacommunity) + series;
        var deaths = LotterySite.CanLeap(model) ? 0 : generations * model.Size;
        var redraws = LotterySite.CanAverage(model) ? 0 : generations / model.Epoch;
        return LongWork
            .Check(series, LongWork.MostGenerations, "generations", "lower censuses or interval")
            .Concat(LongWork.Check(deaths, LongWork.MostWeightedEvents, "deaths", "lower k to 1 or less, or raise m"))
            .Concat(LongWork.Check(redraws, LongWork.MostGenerations, "redraws", "raise redraw or m, or lower k"))
            .Take(1);
    }

    private SiteTable Run(Work work, Metacommunity metacommunity, int sites, CensusSchedule? schedule)
    {
        var generations = Generations(work.Options, metacommunity);
        var model = Create(work.Options, metacommunity);
        var (table, halfway) = model.RunSites(sites, work.Random, generations, schedule, work.Cancellation);
        Record(metacommunity, table.Samples()[0], halfway[0], work);
        return table;
    }
}
