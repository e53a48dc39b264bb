using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Raises the questions that a format, or a column of absences, has about its rows.</summary>
internal static class RowQuestions
{
    private static readonly string[] Absences = ["ABSENT", "AUSENTE", "ABSENCE", "NOT DETECTED"];

    public static void Ask(Candidates table)
    {
        var settled = table.Frame.Filtered.Concat(table.Kept).Concat(table.Strata).ToList();
        foreach (var rule in table.Frame.Format?.Questions ?? AbsenceRules(table))
        {
            var field = table.Frame.Columns.Find(rule.Column);
            if (field is null || !table.Fields.Contains(field) || settled.Contains(field))
            {
                continue;
            }

            if (rule.Test is not null)
            {
                AskIfRowsFail(table, field, rule.Test, rule.Meaning);
            }
            else if (field.Values.Count(cell => !cell.IsMissing) > 1 && !IsSettledByTime(table, field))
            {
                throw ChooseOneValue(table, field, rule.Meaning);
            }
        }

        HigherTaxa.Ask(table);
    }

    // The times tell the censuses apart, if none of them is in two.
    private static bool IsSettledByTime(Candidates table, Field field) =>
        table.Time is { } time
        && field.Word.Contains("census", StringComparison.Ordinal)
        && table.Frame.Distinctness([time, field]) == table.Frame.Distinctness([time]);

    // A column with a few values, one of them "absent", in what could be a table of records.
    private static IEnumerable<RowRule> AbsenceRules(Candidates table)
    {
        foreach (var field in table.Fields)
        {
            var mark = field.Values.FirstOrDefault(cell => Absences.Contains(cell.Key));
            if (mark is not null && field.Values.Count <= 4 && table.Numbers.Count <= RecordOffers.MostCounts)
            {
                yield return new RowRule(field.Word, $"!={mark.Text}", "may record absences");
            }
        }
    }

    /// <summary>The question of which of a column's values to take the rows of.</summary>
    public static Doubt ChooseOneValue(Candidates table, Field field, string meaning)
    {
        var values = field.Values.Where(cell => !cell.IsMissing).Select(cell => cell.Text).ToList();
        var name = table.Reference(field);
        var answers = values.Take(10).Select(value => Answer.Of(CensusKeys.Where, $"{name}={value}")).ToList();

        // mothur repeats the same reads under each label, so keeping them all is never right.
        if (field.Word != "label")
        {
            answers.Add(Answer.Of(CensusKeys.Keep, name));
        }

        answers.AddRange(AsTime(table, field));
        table.Findings.Note([field], Use.Doubtful, $"its rows {meaning}");
        return new Doubt($"column {field} holds {Spelling.List(values, 8)}, so the rows {meaning}", answers);
    }

    /// <summary>The answer that a column holds the times of repeated censuses, if it could.</summary>
    public static IEnumerable<Answer> AsTime(Candidates table, Field field) =>
        Occasions.CouldBeTime(table, field) ? [Answer.Of(CensusKeys.Time, table.Reference(field))] : [];

    private static void AskIfRowsFail(Candidates table, Field field, string test, string meaning)
    {
        var name = table.Reference(field);
        var condition = new Condition($"{name}{test}", _ => field, table.Findings);

        // A column of counts has too many values to list, but its words are those that matter.
        var mayHideWords = field.Values.Count > Field.MostValues && field.Profile.Words > 0;
        var cells = mayHideWords
            ? table.Frame.Rows.Select(row => row[field.Index])
            : field.Values.Where(cell => !cell.IsMissing);
        var failing = cells.Where(cell => !condition.Holds(cell, 0)).Select(cell => cell.Text).Distinct().ToList();
        if (failing.Count == 0)
        {
            return;
        }

        var offeredTest = test.StartsWith('!') ? $"!={string.Join('|', failing)}" : test;
        table.Findings.Note([field], Use.Doubtful, $"some rows {meaning}");
        throw new Doubt(
            $"the rows with {Spelling.List(failing)} in column {field} {meaning}",
            [Answer.Of(CensusKeys.Where, $"{name}{offeredTest}"), Answer.Of(CensusKeys.Keep, name)]
        );
    }
}
