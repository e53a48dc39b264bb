using System.Text.RegularExpressions;

namespace Untb.Runner.Censuses;

/// <summary>Tells the columns that say when a row was recorded.</summary>
internal static partial class Occasions
{
    /// <summary>Whether it holds years, censuses, visits or events, each of which is a sample of its own.</summary>
    public static bool AreSurveys(Field field)
    {
        var isUnnamed = field.Role == Role.Unknown && Vocabulary.HintOf(field.Name) == Role.Unknown;
        var holdsYears = field.Profile is { HoldsYears: true, Cells: >= 3 };
        return Vocabulary.SubjectOf(field.Name) == Role.Survey || (isUnnamed && holdsYears);
    }

    /// <summary>Whether it holds dates, months or days, several of which one survey may take.</summary>
    public static bool AreDays(Field field) => Vocabulary.SubjectOf(field.Name) == Role.Day || HoldsDates(field);

    /// <summary>Whether it is one of <see cref="AreSurveys"/> that `time` could name.</summary>
    public static bool NumbersCensuses(Field field) =>
        field is { IsNumeric: true, Profile.Missing: 0, Values.Count: > 1 }
        && (AreSurveys(field) || field.Word.Contains("census", StringComparison.Ordinal));

    /// <summary>Whether `time` is worth offering for it.</summary>
    public static bool CouldBeTime(Candidates table, Field field) =>
        !table.HasTimes && (NumbersCensuses(field) || HoldsDates(field));

    public static bool HoldsDates(Field field) =>
        !field.IsNumeric && 2 * field.Values.Count(cell => Date().IsMatch(cell.Text)) > field.Values.Count;

    /// <summary>Whether the dates in a column are of more than one year.</summary>
    public static bool SpanYears(Field field, Frame frame) =>
        HoldsDates(field)
        && frame.LabelsOf(field).Select(date => Year().Match(date).Value).Except([""]).Skip(1).Any();

    [GeneratedRegex(@"^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/. ](\d\d?|\p{L}{3,9})[-/. ](\d{4}|\d\d))($|[ T/])")]
    private static partial Regex Date();

    [GeneratedRegex(@"\b(19|20)\d\d\b")]
    private static partial Regex Year();
}
