using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Reads a list of counts, species and counts, or a site-by-species matrix from plain CSV.</summary>
internal static class CensusReader
{
    public static Census Read(string path, string shownPath, Options options)
    {
        var rows = TextDecoding.Decode(File.ReadAllBytes(path), shownPath)
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(',').Select(cell => cell.Trim('"', ' ')).ToArray()).ToList();
        var header = rows.FirstOrDefault() ?? throw new UserException($"{shownPath}: the file is empty");
        IEnumerable<(string Site, string Species, double Amount)> entries = header.Length switch
        {
            1 => rows.Select((row, i) => (CensusSample.All, $"{i + 1}", Amount(row[0]))),
            2 => rows.Skip(1).Select(row => (CensusSample.All, row[0], Amount(row[1]))),
            _ => rows.Skip(1).SelectMany(row => row.Skip(1).Select((cell, i) => (row[0], header[i + 1], Amount(cell)))),
        };
        List<CensusSample> samples =
        [
            .. entries.GroupBy(entry => options.Get(CensusKeys.Pool) ? CensusSample.All : entry.Site).Select(site =>
            {
                var species = site.Where(entry => entry.Amount > 0).GroupBy(entry => entry.Species).ToList();
                return new CensusSample(
                    site.Key, [.. species.Select(s => s.Key)], [.. species.Select(s => s.Sum(entry => entry.Amount))]);
            }),
        ];
        return new Census(samples, $"{samples.Count} samples", [], null);

        double Amount(string cell) => uint.TryParse(cell, out var count)
            ? count
            : throw new UserException($"{shownPath}: '{cell}' is not a count");
    }
}
