using Untb.Runner.Contract;
using Untb.Runner.Reports.Figures;
using Untb.Runner.Specs;

namespace Untb.Runner.Reports;

/// <summary>Chooses a spec's figures and draws them.</summary>
internal static class Gallery
{
    /// <summary>Writes each plot as figures/NAME.svg in the folder, and returns every exhibit with its HTML.</summary>
    public static List<(Exhibit Exhibit, string Html)> Draw(
        Spec spec,
        IReadOnlyList<Step> steps,
        Results results,
        string folder,
        CancellationToken cancellation
    )
    {
        var ranking = steps.Select(step => step.RankSamples(results)).FirstOrDefault(each => each is not null);
        List<(Exhibit, string)> shown = [];
        foreach (var exhibit in Choose(spec, steps, results))
        {
            cancellation.ThrowIfCancellationRequested();
            if (exhibit is not Plot plot)
            {
                shown.Add((exhibit, ((Widget)exhibit).Html));
                continue;
            }

            var isBySample = plot.Facets.Contains(Identity.Sample.Name);
            var figure = Figure.Draw(isBySample ? plot with { Ranking = ranking } : plot);
            var figures = Directory.CreateDirectory(Path.Combine(folder, "figures"));
            File.WriteAllText(Path.Combine(figures.FullName, $"{plot.Name}.svg"), figure.Svg);
            shown.Add((plot with { Caption = figure.Caption }, figure.Svg));
        }

        return shown;
    }

    // A spec's own figure of a table replaces the default ones.
    private static IEnumerable<Exhibit> Choose(Spec spec, IReadOnlyList<Step> steps, Results results)
    {
        var own = spec.Plots.Select((options, index) => SpecPlot.From(options, index + 1, results));
        var plotted = spec.Plots.Select(options => options.Get(ExpectationKeys.Table)).ToHashSet();
        var unplotted = steps.Where(step => step.Tables.Count == 0 || !plotted.Contains(step.Tables[0].Name));
        return own.Concat(unplotted.SelectMany(step => step.Exhibits(results))).DistinctBy(exhibit => exhibit.Name);
    }
}
