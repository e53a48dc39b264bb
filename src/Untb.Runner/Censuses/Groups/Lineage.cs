using System.Text.RegularExpressions;

namespace Untb.Runner.Censuses;

/// <summary>The taxa that a species belongs to, highest first, such as "k__Bacteria; p__Firmicutes".</summary>
internal static partial class Lineage
{
    public const string Unclassified = "unclassified";

    public static IReadOnlyList<string> Ranks { get; } =
        ["domain", "kingdom", "phylum", "class", "order", "family", "genus", "species"];

    /// <summary>Whether a text has the form of one: three steps or more, or a step that names its rank.</summary>
    public static bool IsOne(string text) =>
        text is [_, '_', '_', ..] || text.Split([';', '|'], StringSplitOptions.RemoveEmptyEntries).Length > 2;

    /// <summary>A taxon with the prefix of its rank.</summary>
    public static string Step(string rank, string taxon) => taxon is [_, '_', '_', ..] ? taxon : $"{rank[0]}__{taxon}";

    /// <summary>A lineage down to a rank. One that names no taxon there ends in <see cref="Unclassified"/>.</summary>
    public static string DownTo(string rank, string lineage)
    {
        var steps =
            lineage.Split([';', '|'], StringSplitOptions.TrimEntries).Select(step => Support().Replace(step, ""));
        var named = steps
            .Where(step => step != "Root")
            .Select((step, position) => (Name: step, Depth: DepthOf(step, position)))
            .Where(step => step.Name is not ("" or "NA" or "__" or [_, '_', '_']) && step.Depth <= DepthOf(rank[0]))
            .ToList();
        var reachesRank = named.Exists(step => step.Depth == DepthOf(rank[0]));
        return string.Join("; ", named.Select(step => step.Name).Concat(reachesRank ? [] : [Unclassified]));
    }

    // Without prefixes the steps are the usual seven, from the kingdom down.
    private static int DepthOf(string step, int position) =>
        step is [var rank, '_', '_', ..] ? DepthOf(rank) : position;

    // Domain and kingdom are one level, since databases put Bacteria in either. Unknown ranks count as the lowest.
    private static int DepthOf(char rank) =>
        "kpcofgs".IndexOf(rank == 'd' ? 'k' : rank) is >= 0 and var depth ? depth : 7;

    // mothur writes its confidence after each name.
    [GeneratedRegex(@"\(\d+(\.\d+)?\)$")]
    private static partial Regex Support();
}
