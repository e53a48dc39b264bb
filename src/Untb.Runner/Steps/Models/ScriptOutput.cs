using Untb.Models.Communities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>Reads what the script of a `command` model printed.</summary>
internal static class ScriptOutput
{
    /// <summary>The lines of each replicate: one for each sample.</summary>
    /// <param name="output">The script's standard output.</param>
    /// <param name="count">How many replicates were asked for.</param>
    /// <param name="source">The model, which gives the sites, the censuses and perhaps the size.</param>
    public static List<ScriptLine[]> Parse(string output, int count, ModelSource source)
    {
        ScriptLine Read(string line, int index) => Sized(ScriptLine.Parse(line, index + 1), source.Size);
        var lines = Lines(output).Select(Read).ToList();
        if (lines.Count != count * source.Samples)
        {
            var printed = Plural.Of(lines.Count, "line");
            throw new UserException($"the script printed {printed}, but {Wanted(count, source)}");
        }

        var replicates = lines.Chunk(source.Samples).ToList();
        foreach (var replicate in replicates)
        {
            CheckSpecies(replicate);
            ScriptLabels.Check(replicate, source);
        }

        return replicates;
    }

    /// <summary>One replicate. Unnamed species of sites or censuses are numbered by their place.</summary>
    public static Dataset ToDataset(ScriptLine[] lines, ModelSource source)
    {
        var labels = ScriptLabels.Of(lines, source);
        if (lines[0].Names is null && source is { Sites: null, Schedule: null })
        {
            return Dataset.Of(new Community(lines[0].Counts));
        }

        if (lines[0].Names is null)
        {
            return Dataset.Of(SiteTable.FromRows([.. lines.Select(line => line.Counts)]), labels);
        }

        static Sample Named(IReadOnlyList<Label> own, ScriptLine line) =>
            Sample.Of(own, line.Names!.Zip(line.Counts, (name, count) => ((string?)name, (double)count)));
        return new Dataset([], [.. labels.Zip(lines, Named)]);
    }

    private static string[] Lines(string text) =>
        text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static string Wanted(int count, ModelSource source) =>
        (source.Sites, source.Schedule?.Censuses) switch
        {
            (null, null) => $"count was {count}; print one line of abundances for each community",
            (var sites, null) =>
                $"count was {count} and sites was {sites}; print one line of abundances for each site of each "
                    + "replicate",
            (null, var censuses) =>
                $"count was {count} and censuses was {censuses}; print one line of abundances for each census of "
                    + "each replicate",
            var (sites, censuses) =>
                $"count was {count}, sites was {sites} and censuses was {censuses}; print one line of abundances for "
                    + "each census of each site of each replicate",
        };

    private static ScriptLine Sized(ScriptLine line, long? size)
    {
        var total = line.Counts.Sum(count => (long)count);
        if (size is null && total > Limits.Individuals)
        {
            throw line.Fault($"holds {total:n0} individuals, but the limit is {Limits.Individuals:n0}");
        }

        if (size is not null && total != size)
        {
            throw line.Fault(
                $"holds {total:n0} individuals, but model.size is {size:n0}; check what the script prints"
            );
        }

        return line;
    }

    private static void CheckSpecies(ScriptLine[] replicate)
    {
        var first = replicate[0];
        foreach (var line in replicate)
        {
            if ((line.Names is null) != (first.Names is null))
            {
                throw line.Fault(
                    $"and line {first.Number} are of one replicate, but only one of them names its species; "
                        + "name them in all of its lines, or in none"
                );
            }

            if (line.Names is null && line.Counts.Length != first.Counts.Length)
            {
                throw line.Fault(
                    $"has {line.Counts.Length:n0} abundances, but the replicate's first line has "
                        + $"{first.Counts.Length:n0}; list the same species in the same order in each, with 0 where "
                        + "one is absent, or name them, as in oak=5"
                );
            }
        }
    }
}
