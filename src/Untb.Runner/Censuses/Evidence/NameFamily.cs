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
        if (names.Count == 0)
        {
            return null;
        }

        // So many names of so marked a pattern are no accident, even if they are a minority.
        bool IsMarked(NameFamily family)
        {
            var members = names.Count(name => family.Includes(name));
            return (members >= 3 && family.Share >= 1 / 3.0) || (members == 2 && family.Share > 0.6);
        }

        NameFamily Family(Predicate<string> includes, Predicate<string>? resembles = null) =>
            new(includes, resembles ?? includes, names.Count(name => includes(name)) / (double)names.Count);

        var taxa = Family(name => Names.IsBinomial(name) || Names.IsFeature(name) || Names.IsHigherTaxon(name));
        if (IsMarked(taxa))
        {
            return taxa;
        }

        var recased = Family(name => Names.IsBinomial(Names.Recased(name)), name => name.AsSpan().ContainsAny(" ._"));
        if (recased.Share >= 0.6 && IsMarked(recased))
        {
            return recased;
        }

        var stem = CommonestStem(names);
        var numbered = Family(name => stem is not null && StemOf(name) == stem, HasDigit);
        if (IsMarked(numbered))
        {
            return numbered;
        }

        var withDigits = Family(HasDigit);
        if (withDigits.Share >= 0.7 && IsMarked(withDigits))
        {
            return withDigits;
        }

        // Words of one length and case can be chance, as ash, oak and elm are, so it takes more of them.
        var (length, style) = names.Select(CodeOf).CountBy(code => code).MaxBy(each => each.Value).Key;
        var codes = Family(name => CodeOf(name) == (length, style), name => IsNearCode(name, length, style));
        if (style != Casing.None && codes.Share >= 0.7 && codes.Share * names.Count >= 5)
        {
            return codes with { IsCodes = true };
        }

        // Genera end as many plain words do, so it takes five, and then only a name in lower case is odd.
        var genera = Family(name => Names.IsGenus(name) || Names.IsHigherTaxon(name), name => !char.IsLower(name[0]));
        return genera.Share >= 0.5 && genera.Share * names.Count >= 5 ? genera with { Vouches = false } : null;
    }

    private static bool IsNearCode(string name, int length, Casing style)
    {
        if (CodeOf(name).Style != style)
        {
            return false;
        }

        var extra = name.Length - length;
        return style == Casing.Upper ? extra is >= 0 and <= 2 : Math.Abs(extra) <= 1;
    }

    private static string? CommonestStem(IReadOnlyList<string> names)
    {
        var stems = names.Select(StemOf).OfType<string>().ToList();
        return stems.Count == 0 ? null : stems.CountBy(stem => stem).MaxBy(each => each.Value).Key;
    }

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
