using Untb.Runner.Contract;
using static Untb.Runner.Steps.Distributions.DistributionTables;

namespace Untb.Runner.Steps.Distributions;

/// <summary>The fits over a sample's octaves and ranks, and their wins over many samples.</summary>
internal static class DistributionFigures
{
    public static IEnumerable<Exhibit> OfFits(Results results)
    {
        if (results.Find(Octaves.Name) is not { } octaves || results.Find(Ranks.Name) is not { } ranks)
        {
            yield break;
        }

        string[] series = [Distribution.Name];
        var facets = results.Varying(octaves).Except(series).ToList();
        HashSet<string> drawn = [];
        var bars = octaves.Where(row => drawn.Add($"{Prose.Where(row, facets)}\0{row["octave"]}"));
        yield return new Plot(
            Octaves.Name,
            "The fits, over the octaves",
            [
                new(Mark.Bars, bars, "abundances", Observed) { Label = Observed, IsMuted = true },
                new(Mark.LinePoints, octaves, "abundances", "expected") { Series = series },
            ]
        )
        {
            XLabel = "abundance",
            YLabel = "species",
            Facets = facets,
        };

        var observed = ranks.Where(row => row[Distribution.Name] == Observed);
        var fitted = ranks.Where(row => row[Distribution.Name] != Observed);
        yield return new Plot(
            Ranks.Name,
            "The fits, over the ranks",
            [
                new(Mark.Points, observed, "rank", "abundance") { Label = Observed, IsMuted = true },
                new(Mark.Line, fitted, "rank", "abundance") { Series = series },
            ]
        )
        {
            LogY = true,
            Facets = facets,
            Caption = "A curve gives the rank that its fit expects for each abundance.",
        };
    }

    public static IEnumerable<Exhibit> OfWins(Results results)
    {
        if (DistributionWords.AreToldOneByOne(results) || results.Find(Wins.Name) is not { } wins)
        {
            yield break;
        }

        yield return new Plot(
            Wins.Name,
            "Wins and weights",
            [
                new(Mark.Bars, wins, Distribution.Name, "share") { Label = "share of samples won", IsMuted = true },
                new(Mark.Points, wins, Distribution.Name, "mean_weight") { Label = "mean Akaike weight" },
            ]
        )
        {
            YLabel = "share, or weight",
            YRange = (0, 1),
            Facets = [.. results.Varying(wins).Except([Distribution.Name])],
            Caption = "A tie counts as no one's win.",
        };
    }
}
