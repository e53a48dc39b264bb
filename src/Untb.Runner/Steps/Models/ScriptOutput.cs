using System.Text.RegularExpressions;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>Reads what the script of a `command` model printed.</summary>
internal static partial class ScriptOutput
{
    /// <summary>The abundances of each community, one to a line.</summary>
    /// <param name="output">The script's standard output.</param>
    /// <param name="count">How many were asked for.</param>
    /// <param name="sites">The lines of each, if it has sites. They then list the same species.</param>
    /// <param name="size">The individuals that each must have, if the spec says.</param>
    public static List<int[]> Parse(string output, int count, int? sites, int? size)
    {
        var communities = Lines(output).Select((line, index) => ParseLine(line, index + 1, size)).ToList();
        if (communities.Count != count * (sites ?? 1))
        {
            var each = sites is null ? "community" : "site of each replicate";
            var asked = sites is null ? $"count was {count}" : $"count was {count} and sites was {sites}";
            throw new UserException(
                $"the script printed {Plural.Of(communities.Count, "line")}, but {asked}; "
                    + $"print one line of abundances for each {each}"
            );
        }

        foreach (var (index, counts) in communities.Index())
        {
            var first = communities[index - index % (sites ?? 1)];
            if (counts.Length != first.Length)
            {
                throw Fault(
                    index + 1,
                    $"has {counts.Length:n0} abundances, but the replicate's first site has {first.Length:n0}; "
                        + "list the same species in the same order at every site, with 0 where one is absent"
                );
            }
        }

        return communities;
    }

    /// <summary>The end of its standard error, on one line.</summary>
    public static string LastErrors(string errors)
    {
        var last = Lines(errors).TakeLast(5).Select(line => SafeText.Shortened(line, 200)).ToList();
        return last.Count == 0 ? "it printed no error" : string.Join(" | ", last);
    }

    private static string[] Lines(string text) =>
        text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private static int[] ParseLine(string line, int number, int? size)
    {
        if (PrintedByR().IsMatch(line))
        {
            throw Fault(number, "starts with an index, as R's print() writes; use cat(counts, \"\\n\")");
        }

        // A JSON array will do, but no bracket or empty field elsewhere.
        var listed = line.StartsWith('[') && line.EndsWith(']') ? line[1..^1].Trim() : line;
        var counts = Separator().Split(listed).Select(word => ParseCount(word, number)).ToArray();
        var total = counts.Sum(count => (long)count);
        if (size is null && total > Limits.Individuals)
        {
            throw Fault(number, $"holds {total:n0} individuals, but the limit is {Limits.Individuals:n0}");
        }

        if (size is not null && total != size)
        {
            throw Fault(
                number,
                $"holds {total:n0} individuals, but model.size is {size:n0}; check what the script prints"
            );
        }

        return counts;
    }

    private static int ParseCount(string word, int line)
    {
        var isNumber = NumberText.TryParse(word, out var count);
        if (isNumber && count is >= 0 and <= Limits.Individuals && double.IsInteger(count))
        {
            return (int)count;
        }

        throw Fault(
            line,
            $"has '{SafeText.Shortened(word)}', which is not a count; "
                + "print only abundances, and messages to standard error"
        );
    }

    private static UserException Fault(int line, string what) => new($"line {line} of the script's output {what}");

    [GeneratedRegex(@"^\[\d+,?\]\s+\S")]
    private static partial Regex PrintedByR();

    [GeneratedRegex(@"\s*,\s*|\s+")]
    private static partial Regex Separator();
}
