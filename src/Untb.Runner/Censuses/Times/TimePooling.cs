namespace Untb.Runner.Censuses;

/// <summary>Adds up the sites within each time.</summary>
internal static class TimePooling
{
    /// <summary>A sample for each time; or the sum of them all, if they have no times.</summary>
    public static List<CensusSample> Pool(List<CensusSample> samples, CensusSample sum)
    {
        if (samples is not [{ Time: not null } first, ..])
        {
            return [sum];
        }

        var hasSurvivors = first.Survivors is not null && FirstGap(samples) is null;
        HashSet<string> occupiedBefore = [];
        List<CensusSample> pooled = [];
        foreach (var sites in TimeSeries.ByTime(samples))
        {
            // The survivors of a site that was empty last time are from an earlier census than the pool's last.
            var survivors = hasSurvivors ? Survivors(sites.Where(site => occupiedBefore.Contains(site.Name))) : null;
            pooled.Add(CensusSample.Pool(sites) with { Time = sites[0].Time, Survivors = survivors });
            if (sites.Exists(IsOccupied))
            {
                occupiedBefore = [.. sites.Where(IsOccupied).Select(site => site.Name)];
            }
        }

        return pooled;
    }

    /// <summary>The caution, if any, that some group adds other sites at one time than at another.</summary>
    public static IEnumerable<string> Cautions(IEnumerable<IReadOnlyList<CensusSample>> groups) =>
        groups.Select(FirstGap).OfType<CensusSample>().Take(1).Select(Caution);

    private static string Caution(CensusSample absent)
    {
        var survivors = absent.Survivors is null ? "" : ", and survivors are not known";
        var dates = absent.Time?.IsDate == true ? " If one census took several days, pass --time-unit." : "";
        return $"The sites that were pooled differ between times (site {SafeText.Shortened(absent.Name)} has no census "
            + $"at {absent.Time}), so counts change for that reason alone{survivors}; choose sites or times with "
            + $"--where, or if a census found nothing, give it a row with a count of 0.{dates}";
    }

    private static bool IsOccupied(CensusSample sample) => sample.Amounts.Count > 0;

    private static Dictionary<string, double> Survivors(IEnumerable<CensusSample> sites) =>
        sites
            .SelectMany(site => site.Survivors!)
            .AggregateBy(each => each.Key, 0.0, (sum, each) => sum + each.Value)
            .ToDictionary();

    // A site at a time that it lacks. A time at which nothing was found is compared with no other, so it lacks none.
    private static CensusSample? FirstGap(IReadOnlyList<CensusSample> samples)
    {
        var censuses = TimeSeries.ByTime(samples).FindAll(sites => sites.Exists(IsOccupied));
        var all = censuses.SelectMany(sites => sites).DistinctBy(site => site.Name).ToList();
        foreach (var sites in censuses)
        {
            if (all.ExceptBy(sites.Select(site => site.Name), site => site.Name).FirstOrDefault() is { } absent)
            {
                return absent with { Time = sites[0].Time };
            }
        }

        return null;
    }
}
