namespace Untb.Runner.Censuses;

/// <summary>What reading a sheet left out, and what the user should check.</summary>
internal sealed class Findings(string place)
{
    public List<string> Dropped { get; } = [];

    public List<string> Warnings { get; } = [];

    public static string Counted(long count, string noun) => $"{count:n0} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>How a message names an option, for those who use a flag and those who write a spec.</summary>
    public static string Flag(string key, string value) => $"--{key} {value} (data.{key} in a spec)";

    public void Drop(long count, string noun, string why = "")
    {
        if (count > 0)
        {
            Dropped.Add($"{Counted(count, noun)} {why}".TrimEnd());
        }
    }

    public void Warn(string message, int? line = null) => Warnings.Add($"{Place(line)}: {message}");

    public UserException Refusal(string message, int? line = null, int? column = null) =>
        new($"{Place(line, column)}: {message}");

    public string Place(int? line, int? column = null) =>
        $"{place}{(line is null ? "" : $":{line}")}{(column is null ? "" : $":{column + 1}")}";
}
