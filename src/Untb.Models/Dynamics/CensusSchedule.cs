using System.Globalization;

namespace Untb.Models.Dynamics;

/// <summary>When a simulated community is counted. One generation is J deaths.</summary>
/// <param name="Censuses">The number of censuses, from 1.</param>
/// <param name="Interval">The generations from one census to the next.</param>
internal sealed record CensusSchedule(int Censuses, double Interval)
{
    public static CensusSchedule Once { get; } = new(1, 1);

    /// <summary>The generations from the first census to the last.</summary>
    public double Duration => (Censuses - 1) * Interval;

    /// <summary>The generations since the first census, rounded so that three intervals of 0.1 are 0.3.</summary>
    public double TimeOf(int census) =>
        double.Parse((census * Interval).ToString("g12", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    /// <summary>The steps from the first census to this one. Rounding the total keeps errors from adding up.</summary>
    public long StepsUntil(int census, double stepsPerGeneration) =>
        (long)Math.Round(census * Interval * stepsPerGeneration, MidpointRounding.AwayFromZero);

    /// <summary>Counts a community as it is, and again after each interval.</summary>
    /// <param name="residents">The community at the first census.</param>
    /// <param name="stepsPerGeneration">J where a step is a death, and 1 where it is a generation.</param>
    /// <param name="advance">Moves the community on by so many steps.</param>
    public List<(int Species, int Count)[]> Follow(Residents residents, int stepsPerGeneration, Action<long> advance)
    {
        List<(int Species, int Count)[]> censuses = [residents.Census()];
        for (var census = 1; census < Censuses; census++)
        {
            advance(StepsUntil(census, stepsPerGeneration) - StepsUntil(census - 1, stepsPerGeneration));
            censuses.Add(residents.Census());
        }

        return censuses;
    }
}
