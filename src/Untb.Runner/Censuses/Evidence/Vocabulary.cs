using System.Text.RegularExpressions;

namespace Untb.Runner.Censuses;

/// <summary>What the name of a column or row says that it holds, whatever its language, accents or number.</summary>
internal static partial class Vocabulary
{
    private const int LongestName = 40;

    private static readonly Dictionary<string, List<string>> Lists = ReadLists();

    private static readonly Dictionary<string, Role> Roles = ReadRoles();

    private static readonly HashSet<string> Endings = [.. Lists["Ending"]];
    private static readonly HashSet<string> Places = [.. Lists["Place"]];

    /// <summary>A name without case, accents, punctuation or a unit in brackets.</summary>
    public static string Simplified(string name) =>
        string.Concat(Accents.Decompose(name.Split('(', '[')[0]).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static Role RoleOf(string name)
    {
        if (name.Length > LongestName)
        {
            return Role.Unknown;
        }

        if (TotalOf().IsMatch(name))
        {
            return Role.Total;
        }

        if (RowNumbers().IsMatch(name))
        {
            return Role.Filler;
        }

        var whole = Lookup(Simplified(name));
        if (whole != Role.Unknown)
        {
            return whole;
        }

        // "Depth_m" is a depth, but "Long.tailed" is a bird and "Site_1" names one site.
        var hasUnit = name.Split('_', '.', ' ') is [_, { Length: <= 2 } unit] && !unit.Any(char.IsDigit);
        var first = hasUnit ? Lookup(Words(name).FirstOrDefault("")) : Role.Unknown;
        return first is Role.Covariate or Role.Individual or Role.Trait ? first : Role.Unknown;
    }

    /// <summary>
    /// What a name of several words suggests by its first or last: "soil_depth", "number seen". That is weaker than a
    /// role, since "Tree swallow" is a bird.
    /// </summary>
    public static Role HintOf(string name)
    {
        if (name.Length > LongestName || Words(name) is not [var first, .., var last])
        {
            return Role.Unknown;
        }

        var isNumberedOrInitials = last.All(char.IsDigit) || first.Length + last.Length == 2;
        if (isNumberedOrInitials)
        {
            return Role.Unknown;
        }

        var (atStart, atEnd) = (Lookup(first), Lookup(last));
        if (Endings.Contains(last) || atEnd is Role.Covariate or Role.Trait or Role.Summary or Role.Measure)
        {
            return atStart == Role.Species ? Role.Species : Role.Covariate;
        }

        if (atEnd is Role.Count or Role.Species)
        {
            return atEnd;
        }

        return atStart is Role.Count or Role.Species or Role.Summary ? atStart : Role.Unknown;
    }

    /// <summary>Whether the first of its several words names a covariate, as in "distance to water".</summary>
    public static bool StartsWithCovariate(string name) =>
        name.Length <= LongestName && Words(name) is [var first, _, ..] && Lookup(first) == Role.Covariate;

    /// <summary>The role of a name's last word, but for a word such as "ID": a survey for "PlotCensusNumber".</summary>
    public static Role SubjectOf(string name)
    {
        var words = name.Length > LongestName ? [] : Words(name);
        var subject = words.LastOrDefault(word => word is not ("id" or "identifier" or "no" or "nr" or "number"), "");
        return ExactRole(subject.EndsWith("id", StringComparison.Ordinal) ? subject[..^2] : subject);
    }

    /// <summary>Whether it names cover, biomass or density. "value" heads the counts of any melted table.</summary>
    public static bool NamesMeasure(string name) =>
        name.Contains('%') || Words(name).Exists(word => word != "value" && Lookup(word) == Role.Measure);

    /// <summary>Whether a unit is a plain count, as "individuals" is and "individuals per m2" is not.</summary>
    public static bool IsUnitOfCounts(string unit) =>
        Words(unit).Exists(word => Lookup(word) is Role.Count or Role.Individual)
        && !NamesMeasure(unit)
        && !unit.Contains('/')
        && !Words(unit).Exists(word => word == "per" || Endings.Contains(word) && word != "number");

    /// <summary>Whether a name that suggests a covariate may as well be a sample's, as "North slope" may.</summary>
    public static bool MayBePlace(string name) => Places.Contains(Words(name).LastOrDefault(""));

    public static bool IsTotal(CellText label) => label.IsWord && RoleOf(label.Text) == Role.Total;

    // Each line is the name of a list, and then some of its words.
    private static Dictionary<string, List<string>> ReadLists()
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        Dictionary<string, List<string>> lists = [];
        foreach (var line in Resources.Text("vocabulary.txt").Split('\n', Tidy).Where(line => !line.StartsWith('#')))
        {
            var words = line.Split(' ');
            lists.TryAdd(words[0], []);
            lists[words[0]].AddRange(words.Skip(1).Select(Simplified));
        }

        return lists;
    }

    private static Dictionary<string, Role> ReadRoles()
    {
        Dictionary<string, Role> roles = [];
        foreach (var role in Enum.GetValues<Role>())
        {
            foreach (var word in Lists.GetValueOrDefault(role.ToString(), []))
            {
                roles.Add(word, role);
            }
        }

        return roles;
    }

    private static List<string> Words(string name) =>
        [.. WordBreak().Split(name.Split('(', '[')[0]).Select(Simplified).Where(word => word.Length > 0)];

    private static Role Lookup(string word)
    {
        var role = ExactRole(word);
        return role is Role.Survey or Role.Day ? Role.Covariate : role;
    }

    // Only a longer word has its plural looked up, since species codes are short.
    private static Role ExactRole(string word)
    {
        if (Roles.TryGetValue(word, out var role))
        {
            return role;
        }

        foreach (var ending in (string[])["s", "es", "en"])
        {
            var stem = word.EndsWith(ending, StringComparison.Ordinal) ? word[..^ending.Length] : "";
            if ((stem.Length >= 4 || word == "arten") && Roles.TryGetValue(stem, out role))
            {
                return role;
            }
        }

        return Role.Unknown;
    }

    [GeneratedRegex(@"[\s_.\-/]+|(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"(?i)^((sub|grand )?totals?|sum of)[ :_]|[ _]total$")]
    private static partial Regex TotalOf();

    // What R, readr and pandas call a column of row numbers that they have read back.
    [GeneratedRegex(@"^(X\.\d+|\.\.\.\d+|Unnamed: \d+(\.\d+)?|__index_level_\d+__)$")]
    private static partial Regex RowNumbers();
}
