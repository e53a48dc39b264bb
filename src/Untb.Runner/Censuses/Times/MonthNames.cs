namespace Untb.Runner.Censuses;

/// <summary>The words in a date, in English, German, French, Spanish, Portuguese, Italian and Dutch.</summary>
internal static class MonthNames
{
    // Collectors' labels give the month in Roman numerals.
    private static readonly string[][] Months =
    [
        .. new[]
        {
            "i january januar janner janvier enero janeiro gennaio januari",
            "ii february februar fevrier febrero fevereiro febbraio februari",
            "iii march marz maerz mrz mars marzo marco maart mrt",
            "iv april avril abril aprile",
            "v may mai mayo maio maggio mei",
            "vi june juni juin junio junho giugno",
            "vii july juli juillet julio julho luglio",
            "viii august aout agosto augustus",
            "ix september septembre septiembre setembro settembre",
            "x october oktober octobre octubre outubro ottobre",
            "xi november novembre noviembre novembro",
            "xii december dezember decembre diciembre dezembro dicembre",
        }.Select(names => names.Split(' ')),
    ];

    private static readonly string[] Weekdays =
        ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

    /// <summary>The month, from 1, that a name or its first three or more letters stand for; or null.</summary>
    public static int? NumberOf(string word)
    {
        var plain = Vocabulary.Simplified(word);
        var found = Enumerable.Range(1, 12).Where(month => Months[month - 1].Any(name => Abbreviates(plain, name)));
        return found.ToList() is [var only] ? only : null;
    }

    /// <summary>Whether a word adds nothing to a date, as a weekday does.</summary>
    public static bool IsFiller(string word) =>
        word is "of" or "de" or "年" or "月" or "日"
        || Weekdays.Any(day => Abbreviates(word.ToLowerInvariant(), day));

    private static bool Abbreviates(string word, string name) =>
        word == name || (word.Length >= 3 && name.StartsWith(word, StringComparison.Ordinal) && name != "viii");
}
