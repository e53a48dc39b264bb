using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>Says where each test's power is enough, by the grid values around it and never by interpolation.</summary>
internal static class DetectabilityWords
{
    private const int MostRanges = 4;

    public static IEnumerable<string> Headlines(Results results)
    {
        if (results.Find(DetectabilityStep.TableName) is not { } table)
        {
            yield break;
        }

        var test = Identity.Test.Name;
        var columns = results.Varying(table).Except([test]).ToList();
        var groups = table.Rows.GroupBy(row => new Question(row[test], row["level"].Real, row["along"]));
        yield return string.Join(' ', groups.Select(rows => About(rows.Key.Test, [.. rows], columns)));
        string[] bounds = ["smallest_low", "smallest_high", "largest_high"];
        var reached = table.Rows.Where(row => row["status"] == DetectabilityStep.Reached);
        if (reached.Any(row => bounds.Any(bound => !row[bound].IsMissing)))
        {
            yield return "These bounds are values of the grid and hold with 95% confidence. "
                + "More values between them, or more replicates, will narrow them.";
        }
    }

    private static string About(Value test, List<Row> rows, List<string> columns)
    {
        var (along, level) = (rows[0]["along"], Prose.Percent(rows[0]["level"].Real));
        var reached = rows.FindAll(row => row["status"] == DetectabilityStep.Reached);
        if (reached.Count == 0)
        {
            var caveat = rows.Exists(row => row["status"] == DetectabilityStep.Possible)
                ? ", though at some it is within noise of that"
                : "";
            return $"The {test} test reaches {level} power at no {along} in the grid{caveat}.";
        }

        var ranges = reached
            .Take(MostRanges)
            .Select(row => columns.Count == 0 ? Range(row) : $"{Range(row)} ({Prose.Where(row, columns)})");
        var sentence = $"The {test} test reaches {level} power {string.Join("; ", ranges)}.";
        var unlisted = rows.Count - Math.Min(MostRanges, reached.Count);
        return unlisted == 0 ? sentence : $"{sentence} The table detectability has {Plural.Of(unlisted, "more row")}.";
    }

    private static string Range(Row row)
    {
        var start = Start(row);
        var (last, after) = (row["largest_low"], row["largest_high"]);
        if (after.IsMissing)
        {
            return start;
        }

        return last.IsMissing
            ? $"{start}, and not at {Show(after)}"
            : $"{start}, and loses it between {Show(last)} and {Show(after)}";
    }

    private static string Start(Row row)
    {
        var along = row["along"];
        var tooLow = row["smallest_low"];
        var enough = row["smallest_high"];
        if (enough.IsMissing)
        {
            return tooLow.IsMissing
                ? $"only within noise, at a value of {along} that so few replicates cannot bound"
                : $"only within noise, at a {along} above {Show(tooLow)}";
        }

        return tooLow.IsMissing
            ? $"from {along} = {Show(enough)} or less"
            : $"somewhere between {along} = {Show(tooLow)} and {Show(enough)}";
    }

    private static string Show(Value value) => Prose.Number(value.Real);

    /// <summary>Rows that share these are told in one sentence.</summary>
    private sealed record Question(Value Test, double Level, Value Along);
}
