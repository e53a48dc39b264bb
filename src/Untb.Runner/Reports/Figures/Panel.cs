using OxyPlot;
using OxyPlot.Axes;
using Untb.Runner.Contract;

namespace Untb.Runner.Reports.Figures;

/// <summary>One set of axes with its traces, drawn by OxyPlot.</summary>
internal sealed class Panel
{
    // What the vertical axis and the padding take of the width, at most.
    private const int Margins = 100;

    // What the vertical axis takes at least, below which slanted names can reach.
    private const int LeastAxisWidth = 40;

    private readonly PlotModel _model;
    private readonly IReadOnlyList<Trace> _traces;
    private readonly IReadOnlyList<string> _categories;
    private readonly bool _isLogX;

    // The room along x for the bars at one x, in logarithms on a log axis.
    private readonly double _slot;

    public Panel(Plot plot, PlotData data, string title, IReadOnlyList<Trace> traces, (int Width, int Height) size)
    {
        var categories = data.Categories;
        _traces = [.. traces.Select(trace => WithZerosPlaced(trace, data))];
        _categories = categories;
        _isLogX = plot.LogX && categories.Count == 0;
        _slot = LeastGapBetweenBars();
        var indent = Math.Max(0, Scale.Overhang(categories, size.Width - Margins) - LeastAxisWidth);
        var length = size.Width - Margins - indent;
        Width = size.Width;
        Height = size.Height + Scale.ExtraHeight(categories, length);
        var (heading, headingSize) = Fitted(title, plot.HidesAxes ? size.Width - 16 : length + 20);
        _model = new PlotModel
        {
            Title = title.Length == 0 ? null : heading,
            TitleFontSize = headingSize,
            TitleFontWeight = FontWeights.Normal,
            ClipTitle = false,
            TitlePadding = plot.HidesAxes ? 8 : 3,
            DefaultFont = Style.Font,
            DefaultFontSize = 12,
            TextColor = OxyColor.FromRgb(34, 34, 34),
            PlotAreaBorderThickness = default,
            Padding = new OxyThickness(10 + indent, 10, 22, 10),
        };
        var x = XScale(data) with { Zero = data.ZeroX };
        var y = YScale(plot) with { Zero = data.ZeroY };
        var first = plot.Layers.Count > 0 ? plot.Layers[0] : null;
        _model.Axes.Add(x.ToAxis(AxisPosition.Bottom, plot.XLabel ?? plot.Display(first?.X ?? ""), categories, length));
        _model.Axes.Add(
            y.ToAxis(AxisPosition.Left, plot.YLabel ?? plot.Display(first?.Y ?? "count"), [], size.Height - 60)
        );
        foreach (var axis in _model.Axes)
        {
            axis.IsAxisVisible = !plot.HidesAxes;
        }

        var isCrowded =
            !plot.HidesAxes && Marked(Mark.Points).Any(trace => trace.Points.Count > TracePainter.MostMarkers);
        DrawTraces(
            new TracePainter(_model, x, y)
            {
                SeeThrough = Marked(Mark.Histogram).Count > 1,
                MarkerSize = isCrowded ? 2.2 : 3.4,
            }
        );
    }

    public int Width { get; }

    public int Height { get; }

    /// <summary>A title and its size, made smaller and at last shorter until it fits so many pixels.</summary>
    public static (string Text, double Size) Fitted(string title, double room)
    {
        const double Usual = 13;
        const double Least = 10;
        var letters = Math.Min(title.Length, 120);
        while (letters > 1 && TextMeasurer.Width(Literal(title, letters), Least) > room)
        {
            letters--;
        }

        var text = Literal(title, letters);
        return (text, Math.Floor(Math.Clamp(room / TextMeasurer.Width(text, 1), Least, Usual)));
    }

    /// <summary>Text that OxyPlot will not read as its own markup for raised and lowered letters.</summary>
    public static string Literal(string text, int length) =>
        SafeText
            .Shortened(text, length)
            .Replace("^{", "^\u200B{", StringComparison.Ordinal)
            .Replace("_{", "_\u200B{", StringComparison.Ordinal);

    public string ToSvg() =>
        SvgExporter.ExportToString(
            _model,
            Width,
            Height,
            isDocument: false,
            new TextMeasurer(),
            useVerticalTextAlignmentWorkaround: true
        );

    private static Trace WithZerosPlaced(Trace trace, PlotData data)
    {
        static double Placed(double value, Zero? zero) => value == 0 && zero is not null ? zero.Place : value;
        Trace.Point Moved(Trace.Point point) =>
            point with
            {
                X = Placed(point.X, data.ZeroX),
                Y = Placed(point.Y, data.ZeroY),
                Low = point.Low <= 0 && data.ZeroY is not null ? data.ZeroY.Place : point.Low,
            };

        return trace with { Points = [.. trace.Points.Select(Moved)] };
    }

    private List<Trace> Marked(Mark mark) => [.. _traces.Where(trace => trace.Mark == mark)];

    private double LeastGapBetweenBars()
    {
        var places = Marked(Mark.Bars)
            .SelectMany(trace => trace.Points)
            .Select(point => _isLogX ? Math.Log(point.X) : point.X)
            .Distinct()
            .Order()
            .ToList();
        return places.Zip(places.Skip(1), (left, right) => right - left).DefaultIfEmpty(1).Min();
    }

    private double Shift(double x, double slots) => _isLogX ? x * Math.Exp(slots * _slot) : x + slots * _slot;

    private Scale XScale(PlotData data)
    {
        if (_categories.Count > 0)
        {
            return new Scale(-0.6, _categories.Count - 0.4, IsLog: false, IsWhole: true);
        }

        var histograms = data.Panels.SelectMany(panel => panel.Traces).Where(trace => trace.Mark == Mark.Histogram);
        var reached = _traces
            .Concat(histograms)
            .SelectMany(trace => trace.Points.SelectMany(point => ReachInX(trace.Mark, point)));
        return Scale.Around(reached, _isLogX);
    }

    private double[] ReachInX(Mark mark, Trace.Point point) =>
        mark switch
        {
            Mark.Histogram => [point.Low, point.High],
            Mark.Bars => [Shift(point.X, -0.5), Shift(point.X, 0.5)],
            _ => [point.X],
        };

    private Scale YScale(Plot plot)
    {
        var fromZero = _traces.Any(trace => trace.Mark is Mark.Bars or Mark.Histogram);
        if (plot.YRange is { } range)
        {
            var (low, high) = range;
            return Scale.Around([low, high], plot.LogY, fromZero: fromZero) with { IsWhole = false };
        }

        var reached = _traces.SelectMany(trace => trace.Points.SelectMany(point => ReachInY(trace.Mark, point)));
        return Scale.Around(reached, plot.LogY, fromZero: fromZero);
    }

    private static double[] ReachInY(Mark mark, Trace.Point point) =>
        mark is Mark.Histogram or Mark.Contours ? [point.Y] : [point.Y, point.Low, point.High];

    private void DrawTraces(TracePainter painter)
    {
        // Bars share their slot side by side, and so do points at categories if there are no bars.
        var sharing = Marked(Mark.Bars);
        if (sharing.Count == 0 && _categories.Count > 0)
        {
            sharing = Marked(Mark.Points);
        }

        foreach (var trace in _traces)
        {
            var filledShare = trace.Mark == Mark.Bars ? 0.8 : 0.5;
            var width = filledShare / Math.Max(1, sharing.Count);
            var place = sharing.IndexOf(trace);
            var placed = place < 0 ? trace : Shifted(trace, (place + 0.5 - sharing.Count / 2.0) * width);
            painter.Draw(placed, x => (Shift(x, -width / 2), Shift(x, width / 2)));
        }
    }

    private Trace Shifted(Trace trace, double slots) =>
        trace with { Points = [.. trace.Points.Select(point => point with { X = Shift(point.X, slots) })] };
}
