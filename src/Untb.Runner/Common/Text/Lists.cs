namespace Untb.Runner;

internal static class Lists
{
    /// <summary>The first lines and, if there are more than the most, one that says how many are left out.</summary>
    public static List<string> CutShort(List<string> lines, int most, Func<int, string> sayLeftOut) =>
        lines.Count <= most ? lines : [.. lines.Take(most), sayLeftOut(lines.Count - most)];
}
