namespace Untb.Runner.Tests;

/// <summary>Reads small tables of repeated censuses, written with | between their rows.</summary>
public abstract class TimedSandbox : Sandbox
{
    internal static string[] Words(string flags) => flags.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    internal string Csv(string table) => Write("t.csv", table.Replace('|', '\n') + "\n");

    internal Outcome Summary(string table, string flags) => Untb(["summary", Csv(table), .. Words(flags)]);

    /// <summary>Each sample as "site@time=individuals".</summary>
    internal string Samples(string table, string flags)
    {
        var rows = Summary(table, $"{flags} --format json").Succeeds().Json.AsArray();
        return string.Join(' ', rows.Select(row => $"{row!["sample"]}@{row["time"]}={row["individuals"]}"));
    }
}
