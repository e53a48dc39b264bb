using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Toolkit;

/// <summary>The rank-abundance curve, over the envelope of its neutral replicates.</summary>
internal static class RankAbundanceFigures
{
    public static IEnumerable<Exhibit> Of(RankAbundanceStep step, Results results)
    {
        if (results.Find(step.Name) is not { } table)
        {
            yield break;
        }

        var rank = RankAbundanceStep.Rank.Name;
        List<Layer> layers = [];
        foreach (var isEwens in table.Rows.Select(row => step.IsFromEwens(row, results)).Distinct())
        {
            var own = table.Where(row => row["neutral_high"].Real > 0 && step.IsFromEwens(row, results) == isEwens);
            var label = RankAbundanceWords.Envelope(isEwens);
            layers.Add(new(Mark.Band, own, rank, null) { Low = "neutral_low", High = "neutral_high", Label = label });
        }

        var curves = results.Find(RankAbundanceStep.Lines.Name) ?? new Table(RankAbundanceStep.Lines);
        var replicates = new Layer(Mark.Line, curves, rank, "abundance")
        {
            Series = ["draw"],
            IsMuted = true,
            Label = "replicates of that model",
        };
        var means = table.Where(row => row["expected"].Real > 0.5 && step.IsFromEwens(row, results));
        layers.Add(replicates);
        layers.Add(new(Mark.Points, table, rank, "abundance") { Label = "observed" });
        layers.Add(new(Mark.Line, means, rank, "expected") { Label = "exact mean of Ewens' model" });
        yield return new Plot(step.Name, "Rank abundance against neutral replicates", layers)
        {
            XLabel = "rank",
            YLabel = "abundance",
            LogY = true,
            Facets = results.Varying(table),
        };
    }
}
