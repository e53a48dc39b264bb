namespace Untb.Runner;

internal static class Plural
{
    /// <summary>"1 row", "2,000 rows".</summary>
    public static string Of(long count, string noun) => $"{count:n0} {noun}{(count == 1 ? "" : "s")}";
}
