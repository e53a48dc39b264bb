using System.Globalization;

namespace Untb.Runner.Censuses;

/// <summary>The text of a cell, parsed once. Readers share one among the cells that repeat it.</summary>
internal sealed class CellText : IEquatable<CellText>
{
    public const string OddType = "values of a type that untb cannot read";

    private static readonly HashSet<string> MissingMarks =
        ["", "NA", "N/A", "#N/A", "<NA>", "NAN", "NULL", "NONE", "-", "–", "—", "."];

    public static readonly CellText Blank = new("");

    public CellText(string text)
    {
        Text = text;
        IsMissing = text.Length <= 4 && (text.Length == 0 || !char.IsAsciiDigit(text[0])) && MeansMissing(text);
        WithPoint = WithComma = double.NaN;
        if (IsMissing || text.Length >= 40 || !CanStartNumber(text[0]))
        {
            return;
        }

        if (long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole))
        {
            WithPoint = WithComma = whole;
        }
        else
        {
            WithPoint = WrittenNumbers.Parse(text, '.');
            WithComma = WrittenNumbers.Parse(text, ',');
        }

        Number = double.IsNaN(WithPoint) ? WithComma : WithPoint;
    }

    public string Text { get; }

    public bool IsMissing { get; }

    /// <summary>Why the file does not tell its value, as for a spreadsheet's error; null if it does.</summary>
    public string? Fault { get; private init; }

    /// <summary>Whether it is merged with the cell above. Then it labels its row, but counts nothing.</summary>
    public bool IsMerged { get; init; }

    /// <summary>Its value if the decimal mark is a point, or NaN.</summary>
    public double WithPoint { get; }

    /// <summary>Its value if the decimal mark is a comma, or NaN.</summary>
    public double WithComma { get; }

    /// <summary>Its value where the mark hardly matters, as in a filter; or NaN.</summary>
    public double Number { get; } = double.NaN;

    public bool IsNumber => !double.IsNaN(Number);

    public bool IsWord => !IsMissing && !IsNumber && Fault is null;

    /// <summary>What is the same for names that differ only in case, spacing or Unicode form.</summary>
    public string Key
    {
        get => field ??= Plain(Text);
        private init;
    }

    /// <summary>A cell whose value is not known. The fault completes "column X holds …".</summary>
    public static CellText Unknown(string fault) => new("?") { Fault = fault };

    /// <summary>Identifiers, which a format takes as different however alike they look, such as s1 and S1.</summary>
    public static CellText[] Identifiers(IEnumerable<string> ids)
    {
        HashSet<string> taken = [];
        return [.. ids.Select(id => taken.Add(Plain(id)) ? new CellText(id) : new CellText(id) { Key = $"\t{id}" })];
    }

    public bool Equals(CellText? other) => Text == other?.Text;

    public override bool Equals(object? obj) => Equals(obj as CellText);

    public override int GetHashCode() => Text.GetHashCode();

    private static string Plain(string text) =>
        string.Join(
            ' ',
            Accents.Decompose(text).ToUpperInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        );

    private static bool MeansMissing(string text) => MissingMarks.Contains(text.ToUpperInvariant());

    private static bool CanStartNumber(char first) =>
        char.IsAsciiDigit(first) || first is '-' or '+' or '.' or ',' or '−';
}
