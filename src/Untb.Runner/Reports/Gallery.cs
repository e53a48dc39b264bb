using Untb.Runner.Contract;
using Untb.Runner.Reports.Figures;
using Untb.Runner.Specs;
using Untb.Runner.Steps.Testing;

namespace Untb.Runner.Reports;

/// <summary>Chooses a spec's figures and draws them.</summary>
internal static class Gallery
{
    /// <summary>Writes each plot as figures/NAME.svg in the folder.</summary>
    /// <remarks>The steps draw from `results`, and the spec's own plots from `published`.</remarks>
    public static List<ShownExhibit> Draw(
        Spec spec,
        IReadOnlyList<Step> steps,
        Results results,
        Results published,
        string folder,
        CancellationToken cancellation
    )
    {
        var ranking = TestFigures.BySmallestPValue(results);
        List<ShownExhibit> shown = [];
        foreach (var exhibit in Choose(spec, steps, results, published))
        {
            cancellation.ThrowIfCancellationRequested();
            if (exhibit is not Plot plot)
            {
                shown.Add(new ShownExhibit(exhibit, null));
                continue;
            }

            var isBySample = plot.Facets.Contains(Identity.Sample.Name);
            var figure = Figure.Draw(isBySample ? plot with { Ranking = ranking } : plot);
            var figures = Directory.CreateDirectory(Path.Combine(folder, "figures"));
            File.WriteAllText(Path.Combine(figures.FullName, $"{plot.Name}.svg"), figure.Svg);

            // Without its layers, whose tables need not stay in memory.
            shown.Add(new ShownExhibit(plot with { Caption = figure.Caption, Layers = [] }, figure));
        }

        return shown;
    }

    /// <summary>One for each of the spec's own plots that came out empty.</summary>
    public static IEnumerable<string> Warnings(IEnumerable<ShownExhibit> exhibits) =>
        from shown in exhibits
        where shown is { Exhibit: Plot { IsOwn: true }, Figure.IsEmpty: true }
        select $"{shown.Exhibit.Name} has nothing to draw; check that its `where` matches some row, and that its y "
            + "holds numbers";

    /// <summary>One for each column that a plot names and a table lacks, where `check` could not know.</summary>
    public static IEnumerable<string> UnknownColumns(Spec spec, Results results)
    {
        foreach (var (index, plot) in spec.Plots.Index())
        {
            foreach (var layer in (plot.Find(PlotKeys.Layers) ?? []).Prepend(plot))
            {
                var name = layer.Get(ExpectationKeys.Table);
                var table = results.Stored.FirstOrDefault(each => each.Schema.Name == name)?.Schema;
                var faults = table is { HasUnknownColumns: true }
                    ? TableCatalogue.CheckColumns(table, layer, PlotKeys.ColumnsUsed(layer), axes: [])
                    : [];
                foreach (var fault in faults)
                {
                    yield return $"plot_{index + 1}: {fault.Option!.Name} {fault.Message}";
                }
            }
        }
    }

    // A spec's own figure of a table replaces the default plots, but not an animation.
    private static IEnumerable<Exhibit> Choose(Spec spec, IReadOnlyList<Step> steps, Results results, Results published)
    {
        var drawn = spec.Plots.Index().Where(each => each.Item.Get(PlotKeys.Kind) != PlotKeys.None);
        var own = drawn.Select(each => SpecPlot.From(each.Item, each.Index + 1, spec.Expectations, published));
        var plotted = spec.Plots.Select(options => options.Get(ExpectationKeys.Table)).ToHashSet();
        IEnumerable<Exhibit> Defaults(Step step) =>
            step.Tables.Count > 0 && plotted.Contains(step.Tables[0].Name)
                ? step.Exhibits(results.For(step)).OfType<Widget>()
                : TestReport.Exhibits(step, results).Concat(step.Exhibits(results.For(step)));

        return own.Concat(steps.SelectMany(Defaults)).DistinctBy(exhibit => exhibit.Name);
    }
}
