using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Toolkit;

/// <summary>Says how many ranks lie within the envelope, and of which model.</summary>
internal static class RankAbundanceWords
{
    public static string? Headline(RankAbundanceStep step, Results results)
    {
        var table = results.Find(step.Name)?.Where(row => !row["neutral_low"].IsMissing);
        if (table is null || table.RowCount == 0)
        {
            return null;
        }

        var byModel = table.Rows.GroupBy(row => step.IsFromEwens(row, results));
        var counts = byModel.Select(rows =>
            $"{rows.Count(IsWithin):n0} of {rows.Count():n0} ranks lie within the {Envelope(rows.Key)}"
        );
        return $"{Prose.List(counts)}. That is no test, since neighbouring ranks stray together.";
    }

    public static string Envelope(bool isEwens) =>
        isEwens ? "95% envelope of Ewens' model (m = 1)" : "95% envelope of Etienne's model (θ and m fitted)";

    private static bool IsWithin(Row row) =>
        row["abundance"].Real >= row["neutral_low"].Real && row["abundance"].Real <= row["neutral_high"].Real;
}
