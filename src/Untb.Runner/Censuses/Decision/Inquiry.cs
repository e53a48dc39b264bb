namespace Untb.Runner.Censuses;

/// <summary>What came of reading a census: its one reading, or the doubts and the readings to choose from.</summary>
/// <param name="Frame">Its table, if reading got so far.</param>
/// <param name="Findings">What was made of the table's columns.</param>
/// <param name="Doubts">What stood in the way of one reading.</param>
/// <param name="Readings">The likeliest first.</param>
/// <param name="Error">The first fault that any reading met.</param>
internal sealed record Inquiry(
    Frame? Frame,
    Findings? Findings,
    IReadOnlyList<string> Doubts,
    IReadOnlyList<Offer> Readings,
    string? Error
)
{
    public bool IsSure => Doubts.Count == 0 && Readings.Count == 1;

    /// <summary>The message for a file that has no one reading.</summary>
    public string Refusal(string shownPath, IReadOnlyList<string>? command, string? otherKey = null)
    {
        if (Doubts.Count == 0)
        {
            return Error!;
        }

        List<string> lines = [$"{shownPath}: it has no one clear reading:", .. Doubts.Select(doubt => $"  - {doubt}")];
        if (Readings.Count == 0)
        {
            lines.Add(Error ?? "Name its columns with --species, --count, --columns and --site, or give --layout.");
        }
        else if (otherKey is not null)
        {
            lines.Add($"Choose one, the likeliest first. Flags cannot say how to read {otherKey}, but a spec can.");
            foreach (var (index, offer) in Readings.Index())
            {
                lines.AddRange([$"  {index + 1}. {offer.Summary}", $"     {otherKey}: {offer.Yaml}"]);
            }
        }
        else
        {
            lines.AddRange(OfferLines(shownPath, command));
            lines.AddRange(Readings[0].Census.Cautions.Select(caution => $"Of reading 1: {caution}"));
            lines.Add("If none is right, name the abundances yourself, with --count or --columns FIRST..LAST.");
            if (Error is not null)
            {
                lines.Add($"Another reading fails: {Error}");
            }
        }

        lines.Add($"For what was made of each column: {Shell.Line(["untb", "inspect", shownPath])}");
        return string.Join('\n', lines);
    }

    public IEnumerable<string> OfferLines(string shownPath, IReadOnlyList<string>? command)
    {
        command ??= ["untb", "summary"];
        string[] words = [.. command.Take(2), shownPath, .. command.Skip(2)];
        List<string> lines =
        [
            "Choose one, the likeliest first. Each has its command, and its form for data or targets.data in a spec.",
        ];
        foreach (var (index, offer) in Readings.Index())
        {
            lines.AddRange(offer.Lines(index + 1, words));
        }

        return lines;
    }
}
