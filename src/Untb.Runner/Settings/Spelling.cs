namespace Untb.Runner.Settings;

/// <summary>The way out of a mistyped name.</summary>
internal static class Spelling
{
    private const int MostListed = 40;

    /// <summary>"did you mean 'x'?" if one name is close, or else the names to choose from.</summary>
    public static string Hint(string typed, IEnumerable<string> known)
    {
        var names = known.ToList();
        if (Closest(typed, names) is { } closest)
        {
            return $"did you mean '{closest}'?";
        }

        return names.Count == 0 ? "there are none to choose from" : $"choose from {List(names)}";
    }

    /// <summary>The name that was probably meant, if there is one.</summary>
    public static string? Closest(string typed, IEnumerable<string> known) =>
        known.Where(name => name.Length < 100).MinBy(name => Distance(typed, name)) is { } closest
        && Distance(typed, closest) <= Math.Min(typed.Length - 1, Math.Max(1, closest.Length / 3))
            ? closest
            : null;

    /// <summary>Names for a message, cut short if there are many.</summary>
    public static string List(IReadOnlyCollection<string> names, int most = MostListed) =>
        string.Join(", ", names.Take(most).Select(name => SafeText.Shortened(name)))
        + (names.Count > most ? $" and {names.Count - most:n0} more" : "");

    // Edits, a swap of neighbours counting as one and letter case as none.
    private static int Distance(string typed, string name)
    {
        if (Math.Abs(typed.Length - name.Length) > name.Length)
        {
            return int.MaxValue;
        }

        string a = typed.ToLowerInvariant(),
            b = name.ToLowerInvariant();
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1),
                            Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
