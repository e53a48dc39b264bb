using Untb.Runner.Contract;
using Untb.Runner.Tables;
using static Untb.Runner.Steps.Distributions.DistributionTables;

namespace Untb.Runner.Steps.Distributions;

/// <summary>Which distribution fits best, for one sample or for many.</summary>
internal static class DistributionWords
{
    private const int MostCellsTold = 6;

    // With fewer, AICc seldom picks a true distribution of two parameters: see docs/distributions.md.
    private const int FewSpecies = 50;

    private const string OnlyRanks = "This ranks the candidates, and does not show that any of them fits well.";
    private const string NotNeutrality = "A good fit of the neutral model is no evidence of neutrality.";

    /// <summary>For a census that is one sample, or a few groups or cells of one sample each.</summary>
    public static IEnumerable<string> AboutOne(Results results)
    {
        if (!AreToldOneByOne(results) || results.Find(Fits.Name) is not { } table)
        {
            yield break;
        }

        var axes = results.VaryingAxes(table);
        foreach (var cell in table.Rows.GroupBy(row => Prose.Where(row, axes)))
        {
            var lead = cell.Key.Length == 0 ? "" : $"{cell.Key}: ";
            yield return lead + AboutSample([.. cell.OrderBy(row => row["delta_aicc"].Real)], results);
        }

        var leading = table.Rows.Where(row => !row["verdict"].IsMissing && row["verdict"] != Worse).ToList();
        if (leading.Count > 0 && table.RowCount > results.Cells.Count)
        {
            var richness = leading.Min(row => row["richness"].Integer);
            yield return OnlyRanks
                + (leading.Exists(IsNeutral) ? $" {NotNeutrality}" : "")
                + (richness < FewSpecies ? $" With only {richness} species, AICc often misses the true one." : "");
        }
    }

    public static IEnumerable<string> AboutMany(Results results)
    {
        if (AreToldOneByOne(results) || results.Find(Wins.Name) is not { } table)
        {
            yield break;
        }

        var labels = results.Varying(table).Except([Distribution.Name]).ToList();
        var cells = table.Rows.GroupBy(row => Prose.At(row, labels)).ToList();
        foreach (var cell in cells.Take(MostCellsTold))
        {
            yield return InCell([.. cell.OrderByDescending(row => row["wins"].Integer)], cell.Key);
        }

        if (cells.Count > MostCellsTold)
        {
            yield return $"Those are the first {MostCellsTold} of {cells.Count:n0}; the table {Wins.Name} has all.";
        }

        if (table.Rows.Any(row => row["samples"].Integer > 0))
        {
            var neutralWins = table.Rows.Any(row => IsNeutral(row) && row["wins"].Integer > 0);
            yield return $"{OnlyRanks} With few species, AICc favours distributions of one parameter."
                + (neutralWins ? $" {NotNeutrality}" : "");
        }
    }

    public static bool AreToldOneByOne(Results results) =>
        !results.IsRepeated && results.Cells.Count <= MostCellsTold && results.Cells.All(at => at.Shape.Samples == 1);

    private static string AboutSample(List<Row> rows, Results results)
    {
        if (rows[0]["verdict"].IsMissing)
        {
            var cause = rows[0]["log_likelihood"].IsMissing
                ? $"the sample has only {rows[0]["richness"]} species"
                : "AICc needs two more species than parameters";
            return $"The distributions cannot be compared, since {cause}.";
        }

        string[] lead = rows.Count == 1
            ? [$"{Prose.Capitalised(WordsFor(rows[0]))} has {EstimatesOf(rows[0], results)}."]
            : [Winner(rows, results), RunnersUp(rows)];
        var edges = rows.Where(row => row["verdict"] != Worse && !row[Edge].IsMissing).GroupBy(row => row[Edge]);
        return string.Join(' ', lead.Concat(edges.Select(AtEdge)).Where(sentence => sentence.Length > 0));
    }

    private static bool IsNeutral(Row row) => row[Distribution.Name] == "neutral";

    private static string Winner(List<Row> rows, Results results)
    {
        var weight = Prose.Percent(rows[0]["weight"].Real);
        var tied = rows.FindAll(row => row["verdict"] == Tied);
        return tied.Count > 0
            ? $"By AICc, {Prose.List(tied.Select(WordsFor))} tie for the best fit, each with a weight of {weight}."
            : $"By AICc, {WordsFor(rows[0])} fits best ({EstimatesOf(rows[0], results)}), with a weight of {weight}.";
    }

    private static string RunnersUp(List<Row> rows)
    {
        static string Behind(Row row) => $"{WordsFor(row)} ({row["delta_aicc"].ToString(2)} behind)";
        var close = rows.FindAll(row => row["verdict"] == Close);
        if (close.Count > 0)
        {
            return $"{Prose.Capitalised(Prose.List(close.Select(Behind)))} cannot be told from the best.";
        }

        return string.Concat(
            rows.Where(row => row["verdict"] == Worse).Take(1).Select(row => $"Next is {Behind(row)}.")
        );
    }

    private static string AtEdge(IGrouping<Value, Row> same) =>
        $"{Prose.Capitalised(Prose.List(same.Select(WordsFor)))} {(same.Count() > 1 ? "are" : "is")} at an edge of the "
        + $"parameters, which is {same.Key}.";

    private static string EstimatesOf(Row fit, Results results)
    {
        static string Symbol(string name) =>
            name switch
            {
                "mu" => "μ",
                "sigma" => "σ",
                "theta" => "θ",
                "outer_limit" => "Δ",
                _ => name,
            };
        var own = results.Load(Estimates.Name).Rows.Where(row =>
            row[Distribution.Name] == fit[Distribution.Name] && results.CellKey(row) == results.CellKey(fit)
        );
        return string.Join(
            ", ",
            own.Select(row => $"{Symbol($"{row["parameter"]}")} = {Prose.Number(row["estimate"].Real)}")
        );
    }

    private static string InCell(List<Row> rows, string where)
    {
        var samples = rows[0]["samples"].Integer;
        if (samples == 0)
        {
            return $"No sample{where} has enough species for AICc, or for min_species.";
        }

        var winners = rows.Where(row => row["wins"].Integer > 0).ToList();
        var wins = winners.Select(row =>
            $"{WordsFor(row)} on {row["wins"].Integer:n0} ({Prose.Percent(row["share"].Real)})"
        );
        var ties = samples - winners.Sum(row => row["wins"].Integer);
        var parts = ties == 0 ? wins : wins.Append($"a tie on {ties:n0}");
        var unclear = samples - rows.Sum(row => row["clear_wins"].Integer);
        var leftOut = rows[0]["left_out"].Integer;
        return $"Of {Plural.Of(samples, "sample")}{where}, {unclear:n0} {(unclear == 1 ? "has" : "have")} no clear "
            + $"winner: another distribution is within 2 in AICc. The lowest AICc goes to {Prose.List(parts)}."
            + (leftOut == 0 ? "" : $" Left out for too few species: {leftOut:n0} more.");
    }
}
