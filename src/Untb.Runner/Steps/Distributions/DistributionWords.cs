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

    public static IEnumerable<string> AboutOne(Results results)
    {
        if (!IsOneSample(results) || results.Find(Fits.Name) is not { } table)
        {
            yield break;
        }

        var rows = table.Rows.OrderBy(row => row["delta_aicc"].Real).ToList();
        if (rows[0]["verdict"].IsMissing)
        {
            var cause =
                rows[0]["log_likelihood"].IsMissing
                    ? $"the sample has only {rows[0]["richness"]} species"
                    : "AICc needs two more species than parameters";
            yield return $"The distributions cannot be compared, since {cause}.";
            yield break;
        }

        var leading = rows.FindAll(row => row["verdict"] != Worse);
        if (rows.Count == 1)
        {
            yield return $"{Prose.Capitalised(WordsFor(rows[0]))} has {EstimatesOf(rows[0], results)}.";
        }
        else
        {
            yield return $"{Winner(rows, results)} {RunnersUp(rows)}";
        }

        List<string> notes = [.. leading.Where(row => !row[Edge].IsMissing).Select(AtEdge)];
        if (rows.Count > 1)
        {
            var richness = rows[0]["richness"].Integer;
            notes.Add(OnlyRanks);
            notes.AddRange(leading.Exists(IsNeutral) ? [NotNeutrality] : []);
            notes.AddRange(
                richness < FewSpecies ? [$"With only {richness} species, AICc often misses the true distribution."] : []
            );
        }

        if (notes.Count > 0)
        {
            yield return string.Join(' ', notes);
        }
    }

    public static IEnumerable<string> AboutMany(Results results)
    {
        if (IsOneSample(results) || results.Find(Wins.Name) is not { } table)
        {
            yield break;
        }

        var labels = results.Varying(table).Except([Distribution.Name]).ToList();
        var cells = table.Rows.GroupBy(row => Prose.At(row, labels)).ToList();
        foreach (var cell in cells.Take(MostCellsTold))
        {
            yield return InCell([.. cell.OrderByDescending(row => row["wins"].Integer)], cell.Key);
        }

        var rest =
            cells.Count > MostCellsTold ? $"{Wins.Name} has {cells.Count - MostCellsTold:n0} more such counts. " : "";
        var neutralWins = table.Rows.Any(row => IsNeutral(row) && row["wins"].Integer > 0);
        yield return $"{rest}{OnlyRanks} With few species, AICc favours distributions of one parameter."
            + (neutralWins ? $" {NotNeutrality}" : "");
    }

    public static bool IsOneSample(Results results) => !results.IsRepeated && results.Cells is [{ Shape.Samples: 1 }];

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

    private static string AtEdge(Row row) =>
        $"{Prose.Capitalised(WordsFor(row))} is at an edge, where it is {row[Edge]}.";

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
        var own = results.Load(Estimates.Name).Rows.Where(row => row[Distribution.Name] == fit[Distribution.Name]);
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
            return $"No sample{where} has enough species to compare the distributions.";
        }

        var winners = rows.Where(row => row["wins"].Integer > 0).ToList();
        var wins = winners.Select(row =>
            $"{WordsFor(row)} on {row["wins"].Integer:n0} ({Prose.Percent(row["share"].Real)})"
        );
        var ties = samples - winners.Sum(row => row["wins"].Integer);
        var parts = ties == 0 ? wins : wins.Append($"a tie on {ties:n0}");
        return $"Of {Plural.Of(samples, "sample")}{where}, the best fit by AICc is {Prose.List(parts)}. "
            + $"The winner leads by 2 or more on {rows.Sum(row => row["clear_wins"].Integer):n0}.";
    }
}
