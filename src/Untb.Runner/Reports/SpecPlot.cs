using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using static Untb.Runner.Specs.PlotKeys;

namespace Untb.Runner.Reports;

/// <summary>Turns one entry of `plots` into a figure.</summary>
internal static class SpecPlot
{
    public static Plot From(Options options, int number, Results results)
    {
        var (name, x, ys) = (options.Get(ExpectationKeys.Table), options.Get(X), options.Find(Y) ?? []);
        var plot = new Plot(
            $"plot_{number}",
            options.Find(Title) ?? (ys.Count == 0 ? $"Distribution of {x}" : $"{string.Join(", ", ys)} against {x}"),
            []
        )
        {
            Caption = options.Find(Caption),
            XLabel = options.Find(XLabel),
            YLabel = options.Find(YLabel) ?? (ys.Count > 1 ? string.Join(", ", ys) : null),
            LogX = options.Get(XScale) == "log",
            LogY = options.Get(YScale) == "log",
            Facets = options.Find(Facet) ?? [],
        };
        var whole = results.RowCount(name) == 0 ? null : results.Load(name);
        if (whole is null || !ColumnsUsed(options).All(use => whole.Schema.Has(use.Column)))
        {
            return plot;
        }

        var table = whole.Matching(options.Find(ExpectationKeys.Where));
        var mark = Enum.Parse<Mark>(options.Get(Kind).Replace("-", "", StringComparison.Ordinal), ignoreCase: true);
        string? End(Option<string> key, string? y)
        {
            var implied = $"{ExpectationKeys.Stem(y ?? "")}_{key.Name}";
            return options.Find(key) ?? (table.Schema.Has(implied) ? implied : null);
        }
        // The power of two tests must not be averaged into one line.
        var test = results.NameOf(Identity.Test);
        var isToldApart = ColumnsUsed(options).Any(use => use.Column == test) || !results.Varying(table).Contains(test);
        return plot with
        {
            Facets = isToldApart ? plot.Facets : [.. plot.Facets, test],
            YRange = ys is ["power"] && !plot.LogY ? (0, 1) : null,
            Layers =
            [
                .. ys.DefaultIfEmpty()
                    .Select(y => new Layer(mark, table, x, y)
                    {
                        Low = End(Low, y),
                        High = End(High, y),
                        Series = options.Find(Series) ?? [],
                        Label = ys.Count > 1 ? y : null,
                    }),
            ],
        };
    }
}
