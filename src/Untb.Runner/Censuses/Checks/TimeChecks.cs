using Untb.Runner.Contract;

namespace Untb.Runner.Censuses;

/// <summary>Cautions where the times may not be one for each census. `keep` with their column silences them.</summary>
internal static class TimeChecks
{
    private const double DaysInYear = 365.25;

    // A weekend may lie between the days of one census. Individuals of a large plot may be weeks apart.
    private const double NearDays = 3.5;
    private const double NearDaysOfIndividuals = 31.5;

    // A pause this many times the usual gap parts two censuses.
    private const double Pause = 10;

    public static void Run(Candidates table, Layout layout, RowAdder rows)
    {
        if (table.Time is not { } column || table.Kept.Contains(column) || table.Options.Has(CensusKeys.TimeUnit))
        {
            return;
        }

        var keep = Findings.Flag("keep", table.Reference(column));
        var added = rows.RowCount - rows.Samples.Count;
        if (layout.Name == Layout.SiteRows && added > 0 && table.Findings.Cautions.Count == 0)
        {
            table.Findings.Cautions.Add(
                $"Rows of one site and time were added up ({Plural.Of(added, "such repeat")}); tell them apart with "
                    + $"--site, or if the sum is meant, pass {keep}."
            );
        }

        if (SpreadDates(rows.Timeline!.Times, layout.Name == Layout.Individuals) is var (first, second))
        {
            var survey = table.Free.Except(layout.Amounts).FirstOrDefault(Occasions.NumbersCensuses);
            var wayOut = survey is null
                ? $"{Findings.Flag("time_unit", "year")} or month"
                : Findings.Flag("time", table.Reference(survey));
            table.Findings.Cautions.Add(
                $"Each date in column {column} was taken as a census, but dates as close as {first} and {second} may "
                    + $"be days of one; to join them, pass {wayOut}, or if they are apart, {keep}."
            );
        }
    }

    // Two dates a median gap apart, if the dates come in bursts, or if individuals are listed day after day.
    private static (Moment, Moment)? SpreadDates(List<Moment> times, bool areOfIndividuals)
    {
        if (times is not [{ IsDate: true }, _, ..])
        {
            return null;
        }

        static double Days((Moment From, Moment To) gap) => (gap.To.Position - gap.From.Position) * DaysInYear;
        var gaps = times.Zip(times.Skip(1)).OrderBy(gap => Math.Round(Days(gap))).ToList();
        var median = gaps[(gaps.Count - 1) / 2];
        var comeInBursts = Days(gaps[^1]) >= Pause * Days(median);
        var isSpread = areOfIndividuals
            ? Days(median) < (comeInBursts ? NearDaysOfIndividuals : NearDays)
            : comeInBursts && Days(median) < NearDays;
        return isSpread ? median : null;
    }
}
