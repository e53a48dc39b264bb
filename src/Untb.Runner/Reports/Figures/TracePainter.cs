using OxyPlot;
using OxyPlot.Series;
using Untb.Runner.Contract;

namespace Untb.Runner.Reports.Figures;

/// <summary>Adds traces to a panel as OxyPlot's series, one method for each kind of mark.</summary>
internal sealed class TracePainter(PlotModel model, Scale x, Scale y)
{
    // More markers than this crowd each other.
    public const int MostMarkers = 60;

    /// <summary>How far below the greatest height each contour lies.</summary>
    public static IReadOnlyList<double> ContourDepths { get; } = [64, 32, 16, 8, 4, 2];

    /// <summary>Whether bars let those behind them show, as overlaid histograms must.</summary>
    public bool SeeThrough { get; init; }

    /// <summary>One size for a whole panel, so that no series looks weightier than another.</summary>
    public double MarkerSize { get; init; }

    public static OxyColor ContourShade(Style style, int level) =>
        OxyColor.Interpolate(OxyColors.White, style.Colour, (level + 2.0) / 7);

    /// <param name="trace">What to draw.</param>
    /// <param name="barEdges">The edges of a bar that stands at some x.</param>
    public void Draw(Trace trace, Func<double, (double Left, double Right)> barEdges)
    {
        switch (trace.Mark)
        {
            case Mark.Bars:
                DrawBars(trace, point => barEdges(point.X));
                DrawErrorBars(trace.Points, OxyColors.Black);
                break;
            case Mark.Histogram:
                DrawBars(trace, point => (point.Low, point.High));
                break;
            case Mark.Band:
                DrawBand(trace);
                break;
            case Mark.Rule:
                DrawRules(trace);
                break;
            case Mark.Contours:
                DrawContours(trace);
                break;
            default:
                DrawErrorBars(trace.Points, trace.Style.Colour);
                DrawLine(trace);
                break;
        }
    }

    private void DrawBars(Trace trace, Func<Trace.Point, (double Left, double Right)> edgesOf)
    {
        var bars = new RectangleBarSeries
        {
            FillColor = OxyColor.FromAColor(SeeThrough ? (byte)130 : (byte)200, trace.Style.Colour),
            StrokeColor = OxyColors.White,
            StrokeThickness = trace.Points.Count > 80 ? 0 : 0.6,
        };
        foreach (var point in trace.Points)
        {
            var (left, right) = edgesOf(point);
            bars.Items.Add(new RectangleBarItem(left, y.Clamp(0), right, point.Y));
        }

        model.Series.Add(bars);
    }

    private void DrawBand(Trace trace)
    {
        var band = new AreaSeries
        {
            Fill = OxyColor.FromAColor(80, trace.Style.Colour),
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
        };
        foreach (var point in trace.Points)
        {
            band.Points.Add(new DataPoint(point.X, y.Clamp(point.Low)));
            band.Points2.Add(new DataPoint(point.X, y.Clamp(point.High)));
        }

        model.Series.Add(band);
    }

    private void DrawRules(Trace trace)
    {
        var rules = Segments(trace.Style.Colour, LineStyle.Dash, 1.6);
        rules.Dashes = trace.Style.RuleDashes;
        foreach (var point in trace.Points)
        {
            var isLevel = double.IsNaN(point.X);
            if (isLevel)
            {
                AddSegment(rules, new DataPoint(x.Low, point.Y), new DataPoint(x.High, point.Y));
            }
            else
            {
                AddSegment(rules, new DataPoint(point.X, y.Low), new DataPoint(point.X, y.High));
            }
        }

        model.Series.Add(rules);
    }

    private void DrawErrorBars(IEnumerable<Trace.Point> points, OxyColor colour)
    {
        var bars = Segments(colour, LineStyle.Solid, 1.1);
        var arrows = new LineSeries
        {
            LineStyle = LineStyle.None,
            MarkerType = MarkerType.Triangle,
            MarkerFill = colour,
            MarkerSize = 4,
        };
        foreach (var point in points.Where(point => point.High >= point.Low))
        {
            var top = new DataPoint(point.X, double.IsInfinity(point.High) ? y.NearTop : y.Clamp(point.High));
            AddSegment(bars, new DataPoint(point.X, y.Clamp(point.Low)), top);
            if (double.IsInfinity(point.High))
            {
                arrows.Points.Add(top);
            }
        }

        model.Series.Add(bars);
        if (arrows.Points.Count > 0)
        {
            model.Series.Add(arrows);
        }
    }

    private static LineSeries Segments(OxyColor colour, LineStyle style, double thickness) =>
        new()
        {
            Color = colour,
            LineStyle = style,
            StrokeThickness = thickness,
            MinimumSegmentLength = 0,
        };

    // An undefined point lifts the pen.
    private static void AddSegment(LineSeries line, DataPoint from, DataPoint to) =>
        line.Points.AddRange([from, to, DataPoint.Undefined]);

    private void DrawLine(Trace trace)
    {
        var line = new LineSeries
        {
            Color = trace.Style.Colour,
            LineStyle = trace.Mark == Mark.Points ? LineStyle.None : trace.Style.Line,
            StrokeThickness = trace.Style == Style.Muted ? 1 : 1.7,
            MinimumSegmentLength = 1,
            MarkerType = ShowsMarkers(trace) ? trace.Style.Marker : MarkerType.None,
            MarkerSize = MarkerSize,
            MarkerFill = trace.Style.Colour,
        };
        if (trace.Style.IsHollow || trace.Style.IsReference)
        {
            line.MarkerFill = OxyColors.White;
            line.MarkerStroke = trace.Style.Colour;
            line.MarkerStrokeThickness = trace.Style.IsHollow ? 1.4 : 2.4;
            line.MarkerSize = trace.Style.IsHollow ? line.MarkerSize : 12;
        }

        foreach (var point in trace.Points.Where(point => double.IsFinite(point.Y)))
        {
            line.Points.Add(new DataPoint(point.X, point.Y));

            // No line crosses the gap after the 0 of a log axis.
            if (point.X == x.Zero?.Place)
            {
                line.Points.Add(DataPoint.Undefined);
            }
        }

        model.Series.Add(line);
    }

    // A line of one point would not show without its marker.
    private static bool ShowsMarkers(Trace trace) =>
        trace.Mark switch
        {
            Mark.Points => true,
            Mark.Line => trace.Points.Count <= 1,
            _ => trace.Points.Count <= MostMarkers,
        };

    private void DrawContours(Trace trace)
    {
        double[] xs = [.. trace.Points.Select(point => point.X).Distinct().Order()];
        double[] ys = [.. trace.Points.Select(point => point.Y).Distinct().Order()];
        var isFullGrid = xs.Length >= 2 && ys.Length >= 2 && trace.Points.Count == xs.Length * ys.Length;
        if (!isFullGrid)
        {
            return;
        }

        var heights = new double[xs.Length, ys.Length];
        var top = trace.Points.Max(point => point.Low);
        foreach (var point in trace.Points)
        {
            heights[Array.BinarySearch(xs, point.X), Array.BinarySearch(ys, point.Y)] = point.Low - top;
        }

        model.Series.Add(
            new ContourSeries
            {
                ColumnCoordinates = xs,
                RowCoordinates = ys,
                Data = heights,
                ContourLevels = [.. ContourDepths.Select(depth => -depth)],
                ContourColors = [.. ContourDepths.Select((_, level) => ContourShade(trace.Style, level))],
                StrokeThickness = 1.3,
                LabelStep = int.MaxValue,
                LabelFormatString = " ",
                TextColor = OxyColors.Transparent,
                LabelBackground = OxyColors.Transparent,
            }
        );
    }
}
