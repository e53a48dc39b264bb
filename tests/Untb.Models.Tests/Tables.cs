using Untb.Models.Communities;

namespace Untb.Models.Tests;

/// <summary>Tables of several samples for tests.</summary>
internal static class Tables
{
    /// <summary>A `census` of the reference files: samples between slashes, or a file with a row for each.</summary>
    public static SiteTable Parse(string census)
    {
        static int[][] Read(string path) =>
            [.. File.ReadLines(path).Skip(1).Select(line => Array.ConvertAll(line.Split(',')[1..], int.Parse))];

        var bci = Repository.PathOf("experiments/data/bci.csv");
        var rows = census switch
        {
            "bci.csv" => Read(bci),
            "bci.csv rows 1-3" => Read(bci)[..3],
            "panama.csv" => Read(Repository.Shared("data/panama.csv")),
            _ => Array.ConvertAll(census.Split(" / "), row => Array.ConvertAll(row.Split(' '), int.Parse)),
        };
        return SiteTable.FromRows(rows);
    }

    public static int[][] Rows(SiteTable table)
    {
        int[][] rows = [.. table.Sizes.Select(_ => new int[table.SpeciesCount])];
        for (var species = 0; species < table.SpeciesCount; species++)
        {
            foreach (var (sample, count) in table.Occurrences(species))
            {
                rows[sample][species] = count;
            }
        }

        return rows;
    }

    /// <summary>The same for tables that differ only in their species' order.</summary>
    public static string Key(SiteTable table)
    {
        var found = Enumerable.Range(0, table.SpeciesCount).Select(table.Occurrences).Where(each => each.Count > 0);
        return string.Join(';', found.Select(each => string.Concat(each)).Order(StringComparer.Ordinal));
    }
}
