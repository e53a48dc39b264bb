using System.Text.RegularExpressions;

namespace Untb.Runner.Censuses;

/// <summary>What the names of species and of samples look like.</summary>
internal static partial class Names
{
    /// <summary>Above 0 if most names look like those of species, and below if most look like those of sites.</summary>
    public static int Leaning(IReadOnlyCollection<string> names)
    {
        if (2 * names.Count(SiteName().IsMatch) > names.Count)
        {
            return -1;
        }

        return 2 * names.Count(IsLikeSpecies) > names.Count ? 1 : 0;
    }

    /// <summary>With plain single spaces, and without the sign of a hybrid.</summary>
    public static string Normalised(string name) => SpaceOrHybridSign().Replace(name, " ").Trim();

    /// <summary>Whether it is a feature or a binomial. In an unusual case, both words must end as Latin does.</summary>
    public static bool IsSpecies(string name)
    {
        var words = TwoWords().Match(Recased(Normalised(name))).Groups;
        var isLatin = words["genus"].Length > 2 && IsGenus(words["genus"].Value) && IsEpithet(words["epithet"].Value);
        return isLatin || IsFeature(name) || IsBinomial(Normalised(name));
    }

    public static bool IsGenus(string word) => LatinGenus().IsMatch(word);

    public static bool IsEpithet(string word) => !word.Any(char.IsUpper) && LatinEpithet().IsMatch(word);

    /// <summary>Whether it is a genus and an epithet, at least one of which ends as Latin does.</summary>
    public static bool IsBinomial(string name)
    {
        var match = TwoWords().Match(name);
        return match.Success && (IsGenus(match.Groups["genus"].Value) || IsEpithet(match.Groups["epithet"].Value));
    }

    /// <summary>Whether it is written as a binomial is, however its two words end.</summary>
    public static bool HasShapeOfBinomial(string name) =>
        TwoWords().Match(name) is { Success: true } match && match.Length == name.Length;

    /// <summary>The name as Latin is written, for files that have ACER RUBRUM or acer_rubrum.</summary>
    public static string Recased(string name) =>
        name.Length == 0 ? name : char.ToUpperInvariant(name[0]) + name[1..].ToLowerInvariant();

    /// <summary>Whether it is a numbered species or OTU, a sequence, its hash, or a lineage.</summary>
    public static bool IsFeature(string name) => Feature().IsMatch(name);

    public static bool IsHigherTaxon(string name) => HigherTaxon().IsMatch(name);

    public static bool IsSequence(string name) => name.Length >= 20 && !name.AsSpan().ContainsAnyExcept("ACGTN");

    /// <summary>Whether it could be a taxon among better named ones: a genus, a family, or an unknown.</summary>
    public static bool MayBeTaxon(string name) =>
        IsBinomial(name) || IsFeature(name) || LatinGenus().IsMatch(name) || LooseTaxon().IsMatch(name);

    public static bool MayBeControl(string name) => Control().IsMatch(name) || SiteName().IsMatch(name);

    private static bool IsLikeSpecies(string name) =>
        IsSpecies(name) || IsHigherTaxon(name) || TwoWords().IsMatch(Normalised(name));

    [GeneratedRegex(@"[\s\u200B×]+([xX]\s+(?=\p{Ll}{3}))?")]
    private static partial Regex SpaceOrHybridSign();

    [GeneratedRegex(@"^(?<genus>\p{Lu}(\p{Ll}{2,}|\.))[ ._]+(?<epithet>\p{Ll}[\p{Ll}\p{M}]+)")]
    private static partial Regex TwoWords();

    [GeneratedRegex(@"^\p{Lu}(\.|\p{Ll}{2,}(a|us|um|is|ae|ix|ex|ys|as|ops|ini))$")]
    private static partial Regex LatinGenus();

    [GeneratedRegex(@"^(spp?|cf|aff|.{2,}(a|us|um|is|i|ae|ense|ale|are|ns|or|er|des|x|on|os|ys|as|ps|o))$")]
    private static partial Regex LatinEpithet();

    [GeneratedRegex(
        @"^((?i:e?sp|spp|spec|species|morpho\w*|taxon|z?otu|asv|denovo)[ ._-]?\d+$"
            + @"|[a-zA-Z](_\d+)?__|[ACGTN]{20,}$|[0-9a-f]{32}$)"
    )]
    private static partial Regex Feature();

    [GeneratedRegex(
        @"(?i)(^|[ ._])(unk|unid|undet|indet|unassigned|unclassified|(others?|spp?)([ ._\d]|$))"
            + @"|(aceae|idae|inae|ales)\b"
    )]
    private static partial Regex LooseTaxon();

    [GeneratedRegex(@"^\p{Lu}\p{Ll}+(aceae|idae|inae|ptera|poda)$")]
    private static partial Regex HigherTaxon();

    [GeneratedRegex(@"(?i)control|ctrl|blank|mock|reference|baseline|^(neg|pos|ntc)")]
    private static partial Regex Control();

    [GeneratedRegex(
        @"(?i)^(site|plot|sample|quadrat|station|transect|trap)([ ._-]?\d|[ ._-]\w)"
            + @"|\w[ ._](site|plot|ridge|creek|lake|river|forest|valley|slope|meadow|bay|island|hill|pond|wood|field)$"
    )]
    private static partial Regex SiteName();
}
