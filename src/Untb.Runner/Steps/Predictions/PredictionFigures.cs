using Untb.Runner.Contract;
using Untb.Runner.Steps.Toolkit;

namespace Untb.Runner.Steps.Predictions;

/// <summary>The figure of each neutral prediction.</summary>
internal static class PredictionFigures
{
    // Smaller means would stretch a logarithmic axis until the rest could not be read.
    private const double LeastAbundanceDrawn = 1e-15;
    private const double LeastSpeciesDrawn = 1e-6;

    public static IEnumerable<Exhibit> Octaves(Results results)
    {
        var name = ExpectedOctavesStep.Schema.Name;
        if (results.Find(name) is not { } table)
        {
            yield break;
        }

        Layer[] expected =
        [
            new(Mark.LinePoints, table, "abundances", "exact") { Label = "Etienne fit" },
            new(Mark.Points, table, "abundances", "volkov") { Label = "the same by Volkov's formula" },
            new(Mark.LinePoints, table, "abundances", "metacommunity") { Label = "Ewens fit" },
        ];
        yield return OctaveFigures.ObservedAgainst(name, "Observed and expected octaves", table, results, expected);
    }

    public static IEnumerable<Exhibit> Ranks(Results results)
    {
        var name = ExpectedRanksStep.Schema.Name;
        if (results.Find(name) is not { } table)
        {
            yield break;
        }

        var drawn = table.Where(row => row["expected"].Real > LeastAbundanceDrawn);
        var means = new Layer(Mark.LinePoints, drawn, "rank", "expected") { Series = results.Varying(table) };
        yield return new Plot(name, "Expected abundance by rank", [means])
        {
            YLabel = "expected abundance",
            LogY = true,
        };
    }

    public static IEnumerable<Exhibit> Spectrum(Results results)
    {
        var name = ExpectedSpectrumStep.Schema.Name;
        if (results.Find(name) is not { } table)
        {
            yield break;
        }

        var drawn = table.Where(row => row["exact"].Real > LeastSpeciesDrawn);
        var lines = PredictionColumns.Expected.Select(column =>
            new Layer(Mark.Line, drawn, "abundance", column.Name) { Label = column.Name }
        );
        yield return new Plot(name, "Expected species at each abundance", [.. lines])
        {
            YLabel = "species",
            LogX = true,
            LogY = true,
            Facets = results.Varying(drawn),
        };
    }

    public static IEnumerable<Exhibit> LocalAbundance(Results results)
    {
        var name = LocalAbundanceStep.Schema.Name;
        if (results.Find(name) is not { } table)
        {
            yield break;
        }

        var chances = new Layer(Mark.LinePoints, table, "abundance", "probability") { Series = results.Varying(table) };
        yield return new Plot(name, "Local abundance of one species", [chances]);
    }
}
