namespace Untb.Runner.Censuses;

/// <summary>The pattern that most of a table's names follow, against which an odd one shows.</summary>
/// <param name="Includes">Whether a name follows it.</param>
/// <param name="Resembles">Whether a name is near enough not to be odd.</param>
/// <param name="Share">The share of the names that follow it.</param>
internal sealed record NameFamily(Predicate<string> Includes, Predicate<string> Resembles, double Share)
{
    /// <summary>Whether its names are short codes, one of which can spell a word by chance.</summary>
    public bool IsCodes { get; private init; }

    /// <summary>Whether a name that follows it is surely not that of a covariate.</summary>
    public bool Vouches { get; private init; } = true;

    /// <summary>The family of some names, or null if they are just words.</summary>
    public static NameFamily? Of(IReadOnlyList<string> names)
    {
        // So many names of so marked a pattern are no accident, even if they are a minority.
        bool IsMarked(Predicate<string> includes, double leastShare = 1 / 3.0)
        {
            var members = names.Count(name => includes(name));
            return members >= Math.Max(3, leastShare * names.Count) || (members == 2 && names.Count <= 3);
        }

        NameFamily Family(Predicate<string> includes, Predicate<string>? resembles = null) =>
            new(includes, resembles ?? includes, names.Count(name => includes(name)) / (double)names.Count);

        if (IsMarked(name => Names.IsBinomial(name) || Names.IsFeature(name) || Names.IsHigherTaxon(name)))
        {
            return Family(name => Names.IsSpecies(name) || Names.IsHigherTaxon(name));
        }

        // Many pairs of words pass for Latin once they are recased, and many names have a digit, so these take more.
        static bool IsRecasedBinomial(string name) => Names.IsBinomial(Names.Recased(name));
        if (IsMarked(IsRecasedBinomial, 0.6))
        {
            return Family(IsRecasedBinomial, name => name.AsSpan().ContainsAny(" ._"));
        }

        var stem = Commonest(names.Select(StemOf).OfType<string>());
        bool HasStem(string name) => stem is not null && StemOf(name) == stem;
        if (IsMarked(HasStem) || IsMarked(HasDigit, 0.7))
        {
            return Family(IsMarked(HasStem) ? HasStem : HasDigit, HasDigit);
        }

        // Words of one length and case can be chance, as ash, oak and elm are, so it takes five of them.
        var (length, style) = Commonest(names.Select(CodeOf));
        var codes = Family(name => CodeOf(name) == (length, style), name => IsNearCode(name, length, style));
        if (style != Casing.None && codes.Share >= 0.7 && codes.Share * names.Count >= 5)
        {
            return codes with { IsCodes = true };
        }

        // Genera end as many plain words do, so among them only a name in lower case is odd.
        var genera = Family(name => Names.IsGenus(name) || Names.IsHigherTaxon(name), name => !char.IsLower(name[0]));
        return genera.Share >= 0.5 && genera.Share * names.Count >= 5 ? genera with { Vouches = false } : null;
    }

    private static bool IsNearCode(string name, int length, Casing style) =>
        CodeOf(name).Style == style
        && (style == Casing.Upper ? name.Length - length is >= 0 and <= 2 : Math.Abs(name.Length - length) <= 1);

    private static T? Commonest<T>(IEnumerable<T> values)
        where T : notnull => values.CountBy(value => value).DefaultIfEmpty().MaxBy(each => each.Value).Key;

    private static bool HasDigit(string name) => name.Any(char.IsAsciiDigit);

    // What comes before a name's number: "Plot " of "Plot 12", and "" of "2019".
    private static string? StemOf(string name)
    {
        var digit = name.AsSpan().IndexOfAnyInRange('0', '9');
        return digit < 0 ? null : name[..digit];
    }

    private static (int Length, Casing Style) CodeOf(string name)
    {
        var letters = name.Where(char.IsLetter).ToList();
        if (letters.Count == 0 || !name.All(each => char.IsLetterOrDigit(each) || each is '_' or '.'))
        {
            return (0, Casing.None);
        }

        if (letters.TrueForAll(char.IsUpper))
        {
            return (name.Length, Casing.Upper);
        }

        return (name.Length, char.IsUpper(letters[0]) ? Casing.Title : Casing.Lower);
    }

    private enum Casing
    {
        None,
        Upper,
        Title,
        Lower,
    }
}
