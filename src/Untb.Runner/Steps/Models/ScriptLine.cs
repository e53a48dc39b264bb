using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>One sample as a script printed it.</summary>
/// <param name="Number">The line, from 1, not counting blank ones.</param>
/// <param name="Counts">The abundances.</param>
/// <param name="Names">Their species; null if the line only lists abundances.</param>
internal sealed partial record ScriptLine(int Number, int[] Counts, string[]? Names)
{
    /// <summary>The name that the script gave its site, if any.</summary>
    public string? Site { get; private init; }

    /// <summary>The time that the script gave it, if any.</summary>
    public double? Time { get; private init; }

    public static ScriptLine Parse(string line, int number)
    {
        if (PrintedByR().IsMatch(line))
        {
            throw Fault(number, "starts with an index, as R's print() writes; use cat(counts, \"\\n\")");
        }

        if (line.StartsWith('{'))
        {
            var pairs = JsonPairs(line, number);
            var counts = pairs.Find(pair => pair is ("counts", ['[' or '{', ..])).Count;
            return counts is null ? Named(pairs, number) : Labelled(Parse(counts, number), pairs);
        }

        if (line.Contains('='))
        {
            return Named(Pairs(line, number), number);
        }

        // A JSON array will do, but no bracket or empty field elsewhere.
        var listed = line.StartsWith('[') && line.EndsWith(']') ? line[1..^1].Trim() : line;
        return new(number, [.. Separator().Split(listed).Select(word => ParseCount(word, number))], Names: null);
    }

    public UserException Fault(string what) => Fault(Number, what);

    // {"sample": "north", "time": 5, "counts": …}, whose counts are those of any other line in JSON.
    private static ScriptLine Labelled(ScriptLine line, List<(string Name, string Json)> entries)
    {
        foreach (var (name, json) in entries.Where(entry => entry.Name != "counts"))
        {
            var isNumber = NumberText.TryParse(json, out var number);
            line = name switch
            {
                "sample" when isNumber => line with { Site = json },
                "sample" when json is ['"', _, .., '"'] => line with { Site = (string?)JsonNode.Parse(json) },
                "time" when isNumber => line with { Time = number },
                _ => throw line.Fault(
                    $"has '{SafeText.Shortened(name)}': {SafeText.Shortened(json)}; beside counts it may have only "
                        + "sample, a name, and time, a number"
                ),
            };
        }

        return line;
    }

    private static ScriptLine Named(List<(string Name, string Count)> pairs, int number)
    {
        HashSet<string> seen = [];
        foreach (var (name, _) in pairs)
        {
            if (string.IsNullOrWhiteSpace(name))
            {
                throw Fault(number, "has a count without a name; name every species, as in oak=5");
            }

            if (!seen.Add(name))
            {
                throw Fault(number, $"names '{SafeText.Shortened(name)}' twice; print each species once");
            }
        }

        int[] counts = [.. pairs.Select(pair => ParseCount(pair.Count, number))];
        return new(number, counts, [.. pairs.Select(pair => pair.Name)]);
    }

    // Only commas can separate names that have spaces in them.
    private static List<(string Name, string Count)> Pairs(string line, int number)
    {
        var words = line.Contains(',') || line.Count('=') == 1 ? line.Split(',') : Separator().Split(line);
        (string, string) Pair(string word) =>
            word.Split('=', StringSplitOptions.TrimEntries) is [var name, var count]
                ? (name, count)
                : throw Fault(
                    number,
                    $"has '{SafeText.Shortened(word.Trim())}', which is not name=count; name every species, and put "
                        + "commas between them if names have spaces"
                );
        return [.. words.Select(Pair)];
    }

    private static List<(string Name, string Count)> JsonPairs(string line, int number)
    {
        try
        {
            using var json = JsonDocument.Parse(line);
            return [.. json.RootElement.EnumerateObject().Select(entry => (entry.Name, entry.Value.GetRawText()))];
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            throw Fault(number, "is not a JSON object; print each sample on one line, such as {\"oak\": 5}");
        }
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
