using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Groups;

/// <summary>Says whether groups differ, by how much, and what that does not show.</summary>
internal static class GroupWords
{
    // Beyond this ratio of mean depths, clumps alone can move I: see docs/groups.md.
    private const double UnequalDepths = 1.25;

    // The likelihood of one sample often has two peaks, and that of two samples still can.
    private const int FewSites = 3;

    public static string NameOf(Row fit, Results results) =>
        string.Join(" / ", results.Groups.Select(column => SafeText.Shortened(fit[column].ToString())));

    public static IEnumerable<string> Headlines(Results results)
    {
        if (results.Find(GroupTables.Tests.Name) is not { } tests)
        {
            return [];
        }

        return results.IsOneCensus ? AboutCensus([.. tests.Rows], results) : [AboutGrid(tests)];
    }

    private static string AboutGrid(Table tests)
    {
        int Count(string parameter) =>
            tests.Rows.Count(row => row["parameter"] == parameter && row["rejected"] == true);
        var untested = tests.Rows.Count(row => row[Status.Column.Name] != Status.Ok);
        return $"Of the grid's {tests.RowCount / 2:n0} cells, the groups differ in immigration in "
            + $"{Count(GroupTables.Immigration):n0} and in diversity in {Count(GroupTables.Diversity):n0}, with no "
            + "allowance for the number of cells."
            + (untested == 0 ? "" : $" Of the {tests.RowCount:n0} tests, {untested:n0} could not have rejected.");
    }

    private static IEnumerable<string> AboutCensus(List<Row> tests, Results results)
    {
        var all = results.Load(GroupTables.Fits.Name).Rows.ToList();
        var fits = all.FindAll(row => row[Status.Column.Name] == Status.Ok);
        var leftOut = all.Except(fits).Select(row => $"{NameOf(row, results)} ({Why(row)})").ToList();
        if (fits.Count < 2)
        {
            yield return "The groups cannot be compared, since fewer than two of them can be fitted. These cannot: "
                + $"{Prose.Few(leftOut, 6)}.";
            yield break;
        }

        var (immigration, diversity) = (tests[0], tests[1]);
        yield return $"{Verdict(immigration, fits.Count)} {Verdict(diversity, fits.Count)}";
        yield return $"{Extremes(fits, GroupTables.Immigration, "I", "immigrants", results)} "
            + Extremes(fits, GroupTables.Diversity, "θ", "theta", results);
        if (fits.FindAll(fit => fit["samples"].Integer < FewSites) is { Count: > 0 } small)
        {
            yield return $"With under {FewSites} sites, as in "
                + $"{Prose.Few(small.ConvertAll(fit => NameOf(fit, results)), 3)}, a high θ with a low I can fit "
                + "almost as well as the reverse, and the intervals cover only the better of the two.";
        }

        if (leftOut.Count > 0)
        {
            yield return $"These groups were left out: {Prose.Few(leftOut, 6)}.";
        }

        if (Caveats(immigration, diversity, fits) is { Count: > 0 } caveats)
        {
            yield return string.Join(' ', caveats);
        }
    }

    private static string Why(Row fit) =>
        fit[Status.Column.Name] == GroupTables.TooFewSites ? "too few sites: one sample, or pooled" : Status.Explain(
            [fit]
        );

    private static string Verdict(Row test, int groups)
    {
        var parameter = test["parameter"].ToString();
        var least = test["least_p_value"].Real;
        var floor = $"no p-value could be below {Prose.Number(Prose.Roughly(least))}";
        var isLeast = test["p_value"].Real <= least;
        var p = $"p = {test["p_value"].ToString(2)}{(isLeast ? ", the least that these permutations allow" : "")}";
        return test[Status.Column.Name].ToString() switch
        {
            GroupTables.TooFewSites => $"There are too few sites to show a difference in {parameter}: {floor}.",
            GroupTables.TooFewPermutations =>
                $"There are too few permutations to show a difference in {parameter}: {floor}; raise permutations.",
            _ when test["rejected"].IsTrue =>
                $"{Prose.Capitalised(parameter)} differs between the {groups:n0} groups ({p}).",
            _ => $"No difference in {parameter} was found between the {groups:n0} groups ({p}).",
        };
    }

    private static string Extremes(List<Row> fits, string parameter, string symbol, string stem, Results results)
    {
        var ordered = fits.OrderBy(fit => fit[$"{stem}_hat"].Real).ToList();
        string In(Row fit) => $"{Prose.Estimate(fit, symbol, stem)} in {NameOf(fit, results)}";
        return fits.Count == 2
            ? $"{Prose.Capitalised(parameter)} is {In(fits[0])} and {In(fits[1])}."
            : $"{Prose.Capitalised(parameter)} runs from {In(ordered[0])} to {In(ordered[^1])}.";
    }

    private static List<string> Caveats(Row immigration, Row diversity, List<Row> fits)
    {
        List<string> caveats = [];
        if (immigration["rejected"].IsTrue)
        {
            caveats.Add(
                "A lower I means that a group's sites differ more from one another. Less dispersal does that, but so "
                    + "do patchy habitats and selection."
            );
            var ordered = fits.OrderBy(fit => fit["immigrants_hat"].Real).ToList();
            var (low, high) = (Depth(ordered[0]), Depth(ordered[^1]));
            if (high > UnequalDepths * low)
            {
                caveats.Add(
                    $"The group with the lowest I also has smaller samples than that with the highest "
                        + $"({low:n0} individuals against {high:n0}), and if individuals are counted in clumps, that "
                        + "alone lowers I."
                );
            }
        }

        Row[] tests = [immigration, diversity];
        if (fits.Count > 2 && tests.Any(test => test["rejected"].IsTrue))
        {
            caveats.Add("The test does not say which groups differ.");
        }

        if (tests.Any(test => !test["rejected"].IsTrue && test[Status.Column.Name] == Status.Ok))
        {
            caveats.Add(
                "Finding no difference does not show that there is none. The intervals assume the neutral model and "
                    + "the test does not, so they can lie apart where it finds nothing."
            );
        }

        return caveats;
    }

    private static double Depth(Row fit) => fit["individuals"].Real / fit["samples"].Real;
}
