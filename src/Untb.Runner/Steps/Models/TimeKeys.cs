using Untb.Models.Dynamics;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Models;

/// <summary>The keys that follow a model through time, and their checks.</summary>
internal static class TimeKeys
{
    /// <summary>The most samples in one replicate, which is held in memory with the rest of its block.</summary>
    public const int MostSamples = 10_000;

    // With the most censuses and individuals, the deaths still fit into a long.
    private const double LongestInterval = 1e5;

    // Neither has a default, which would change the cache key of every model without them.
    public static readonly Option<int> CensusCount = Option
        .Integer(ModelSource.CensusesKey, "Counts each community so many times. Tables gain `time`.", 1, MostSamples)
        .Optional()
        .SharingStream();

    public static readonly Option<double> Interval = IntervalOf("A generation is J deaths, and it may be a fraction");

    /// <summary>The same key for a model with separate generations.</summary>
    public static readonly Option<double> WholeInterval = IntervalOf("It is a whole number");

    public static CensusSchedule? ScheduleOf(Options options) =>
        options.Has(CensusCount)
            ? new(options.Get(CensusCount), options.Has(Interval) ? options.Get(Interval) : 1)
            : null;

    /// <summary>What holds for every model.</summary>
    public static IEnumerable<OptionProblem> Check(Options options)
    {
        if (!options.Has(CensusCount))
        {
            return options.Has(Interval)
                ? [new(Interval, "is the time between censuses, but there is only one; add censuses, or leave it out")]
                : [];
        }

        var sites = options.Has(ModelKeys.SiteCount) ? options.Get(ModelKeys.SiteCount) : 1;
        var samples = sites * options.Get(CensusCount);
        var message =
            $"gives {samples:n0} samples in each replicate of {sites:n0} sites, but the limit is {MostSamples:n0}; "
            + "lower censuses or sites";
        return samples > MostSamples ? [new(CensusCount, message)] : [];
    }

    /// <summary>For a model in which generations overlap.</summary>
    /// <param name="options">The model's options.</param>
    /// <param name="size">J, the deaths in a generation.</param>
    /// <param name="costlyGenerations">The most generations of an interval that cost a step for each death.</param>
    /// <param name="deathsPerStep">The deaths that happen at once.</param>
    public static IEnumerable<OptionProblem> CheckDeaths(
        Options options,
        int size,
        double costlyGenerations = double.PositiveInfinity,
        int deathsPerStep = 1
    )
    {
        if (ScheduleOf(options) is not { Censuses: > 1 } schedule)
        {
            return [];
        }

        // The margin lets 1/J pass, however it was rounded.
        var least = (double)deathsPerStep / size;
        if (schedule.Interval < 0.99 * least)
        {
            var message =
                $"the interval of {Prose.Number(schedule.Interval)} generations is shorter than one step of "
                + $"{Plural.Of(deathsPerStep, "death")} among {size:n0} individuals; raise it to {Prose.Number(least)}";
            return [new(null, message)];
        }

        var deaths = (schedule.Censuses - 1) * Math.Min(schedule.Interval, costlyGenerations) * size;
        return LongWork.Check(deaths, LongWork.MostWeightedEvents, "deaths", "lower censuses, interval or size");
    }

    /// <summary>For a model with separate generations.</summary>
    public static IEnumerable<OptionProblem> CheckGenerations(Options options, string model)
    {
        if (ScheduleOf(options) is not { } schedule)
        {
            return [];
        }

        if (!double.IsInteger(schedule.Interval))
        {
            var message =
                $"is {schedule.Interval}, but {model} replaces a whole generation at once; give a whole number, or "
                + "take a model whose generations overlap: neutral, hl or lottery";
            return [new(Interval, message)];
        }

        return LongWork.Check(schedule.Duration, LongWork.MostGenerations, "generations", "lower censuses or interval");
    }

    /// <summary>The end of a methods sentence, if any cell has censuses.</summary>
    public static string MethodsClause(IEnumerable<Options> cells, string how) =>
        cells.Any(options => options.Has(CensusCount)) ? $", and then {how}" : "";

    private static Option<double> IntervalOf(string rule) =>
        Option
            .Real(
                "interval",
                $"The generations between censuses, by default 1. {rule}.",
                new Bounds(0, LongestInterval, ExcludesLow: true)
            )
            .Optional()
            .SharingStream();
}
