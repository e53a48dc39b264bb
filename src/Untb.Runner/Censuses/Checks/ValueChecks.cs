using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Asks whether whole numbers are counts of individuals. The first rule that applies speaks.</summary>
internal static class ValueChecks
{
    private const string Counted = "--counted (counted: true in a spec)";

    public static IReadOnlyList<ValueRule> Rules { get; } =
    [
        new("a unit that is not individuals", IsFirm: true, UnitOtherThanIndividuals),
        new("a column named as a measure", IsFirm: true, NamedAsMeasure),
        new("rows counted beside cover scores", IsFirm: true, RowsBesideScores),
        new("presences in several samples", IsFirm: true, values => values.SpeciesRecur ? AllOnes(values) : null),
        new("a list of presences", IsFirm: false, AllOnes),
        new("a common factor", IsFirm: false, CommonFactor),
        new("percentages", IsFirm: false, Percentages),
        new("a short scale", IsFirm: false, ShortScale),
        new("estimates in fives", IsFirm: false, EstimatesInFives),
    ];

    /// <summary>The caution, if any. A firm rule refuses a table instead, unless flags say how to read it.</summary>
    public static List<string> Cautions(CountedValues values, Options options)
    {
        // Fractions are refused by each analysis that needs counts.
        if (!values.AreWhole || (options.Has(CensusKeys.Counted) && options.Get(CensusKeys.Counted)))
        {
            return [];
        }

        var table = values.Source?.Table;
        foreach (var rule in Rules)
        {
            if (rule.Finding(values) is not { } finding)
            {
                continue;
            }

            table?.Findings.Rules.Add(rule.Name);
            if (rule.IsFirm && table is { IsSpelledOut: false })
            {
                throw table.Findings.Refusal(
                    $"{finding}, not counts of individuals; give a file of counts, or if these are counts, pass "
                        + Counted
                );
            }

            return
            [
                $"{char.ToUpperInvariant(finding[0])}{finding[1..]}, but fits and tests need counts of individuals; "
                    + $"if that is what they are, pass {Counted}.",
            ];
        }

        return [];
    }

    /// <summary>Braun-Blanquet's scale has + and r below its numbers, and may split 2 into 2m, 2a and 2b.</summary>
    public static bool HoldsCoverScores(Field field) =>
        field.Profile is { Numbers: > 0, Words: > 1, Greatest: <= 5 }
        && field.Values.All(cell => !cell.IsWord || cell.Key is "+" or "R" or "2M" or "2A" or "2B");

    private static string? UnitOtherThanIndividuals(CountedValues values)
    {
        if (values.Source is not ({ } table, { Amounts: [{ Word: "organismquantity" } amounts] }))
        {
            return null;
        }

        var units = table.Frame.Columns.Find("organismquantitytype");
        var unit = units?.Values.FirstOrDefault(cell => cell.IsWord && !Vocabulary.IsUnitOfCounts(cell.Text));
        return unit is null
            ? null
            : $"column {units} says that the values in column {amounts} are '{SafeText.Shortened(unit.Text)}'";
    }

    private static string? NamedAsMeasure(CountedValues values) =>
        values.Source?.Layout.Amounts is [var amounts] && Vocabulary.NamesMeasure(amounts.Name)
            ? $"by its name, the values in column {amounts} are cover, biomass or density"
            : null;

    private static string? RowsBesideScores(CountedValues values)
    {
        if (values.Source is not ({ HasIndividuals: false } table, { Name: Layout.Individuals }))
        {
            return null;
        }

        var scores = table.Fields.FirstOrDefault(HoldsCoverScores);
        return scores is null ? null : $"column {scores} holds cover scores, so the rows look like presences";
    }

    // Even if two counts in three were 1, twelve in a row would be in under 1% of censuses.
    // Rows with a tag or a diameter are individuals, however few.
    private static string? AllOnes(CountedValues values) =>
        values is { Greatest: 1, Cells: >= 12, Source: not ({ HasIndividuals: true }, { Name: Layout.Individuals }) }
            ? "no species has more than 1 in any sample, so the values look like presence and absence"
            : null;

    // Each count after the first shares a factor d with chance 1/d. All of them together must be below 1 in 10,000.
    private static string? CommonFactor(CountedValues values) =>
        values is { Divisor: > 1, Cells: >= 5 } && (values.Cells - 1) * Math.Log10(values.Divisor) > 4
            ? $"all the values are multiples of {values.Divisor}, as if scaled up from a subsample or to an area"
            : null;

    // One or two samples may come to 100 by chance.
    private static string? Percentages(CountedValues values) =>
        values.Samples >= 3 && values.SamplesOfOneHundred == values.Samples
            ? "every sample adds up to 100, so the values look like percentages"
            : null;

    // Counts thin out: if each were half as common as the last, 10 cells at the top and none above has chance 0.001.
    // And a census with 50 counts above 3 has a dominant above 10. Braun-Blanquet's scale ends at 5, Domin's at 10.
    private static string? ShortScale(CountedValues values) =>
        values is { Greatest: >= 3 and <= 10, Source: not (_, { Name: Layout.Individuals }) }
            and ({ CellsAtGreatest: >= 10 } or { CellsAboveThree: >= 50 })
            ? $"none of the {values.Cells:n0} values is above {values.Greatest}, so they look like scores of cover or "
                + "abundance"
            : null;

    // One count in five is a multiple of 5. Nine in ten, of 10 or more, has a chance below 1 in 100,000.
    private static string? EstimatesInFives(CountedValues values) =>
        values is { Greatest: <= 100, CellsAboveFive: >= 10 }
        && values.RoundCellsAboveFive >= 0.9 * values.CellsAboveFive
            ? "the values go up in fives and never pass 100, so they look like percentages of cover"
            : null;
}
