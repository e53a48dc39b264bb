using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;
using Untb.Runner.Contract;

namespace Untb.Runner.Reports.Figures;

/// <summary>One set of axes with its traces, drawn by OxyPlot.</summary>
internal sealed class Panel
{
    private static readonly double[] ContourDepths = [64, 32, 16, 8, 4, 2];

    private readonly PlotModel _model;
    private readonly Scale _x,
        _y;

    public Panel(Plot plot, string title, IReadOnlyList<Trace> traces, IReadOnlyList<string> categories)
    {
        var points = traces.SelectMany(trace => trace.Points.Select(point => (trace.Mark, Point: point))).ToList();
        var bars = traces.Where(trace => trace.Mark == Mark.Bars).ToList();
        var isLogX = plot.LogX && categories.Count == 0;
        var xs = bars.SelectMany(trace => trace.Points)
            .Select(point => isLogX ? Math.Log(point.X) : point.X)
            .Distinct()
            .Order()
            .ToList();
        var slot = xs.Zip(xs.Skip(1), (left, right) => right - left).DefaultIfEmpty(1).Min();
        double Shift(double x, double slots) => isLogX ? x * Math.Exp(slots * slot) : x + slots * slot;

        _x =
            categories.Count > 0
                ? new Scale(-0.6, categories.Count - 0.4, false, true)
                : Scale.Around(
                    points.SelectMany(
                        IEnumerable<double> (each) =>
                            each.Mark switch
                            {
                                Mark.Histogram => [each.Point.Low, each.Point.High],
                                Mark.Bars => [Shift(each.Point.X, -0.5), Shift(each.Point.X, 0.5)],
                                _ => [each.Point.X],
                            }
                    ),
                    isLogX
                );
        _y = Scale.Around(
            plot.YRange is var (low, high)
                ? [low, high]
                : points.SelectMany(
                    IEnumerable<double> (each) =>
                        each.Mark is Mark.Histogram or Mark.Contours
                            ? [each.Point.Y]
                            : [each.Point.Y, each.Point.Low, each.Point.High]
                ),
            plot.LogY,
            fromZero: traces.Any(trace => trace.Mark is Mark.Bars or Mark.Histogram)
        );
        _y = _y with { IsWhole = _y.IsWhole && plot.YRange is null };
        _model = new PlotModel
        {
            Title = title.Length == 0 ? null : Literal(title, 48),
            TitleFontSize = 13,
            TitlePadding = 3,
            DefaultFont = Style.Font,
            DefaultFontSize = 12,
            TextColor = OxyColor.FromRgb(34, 34, 34),
            PlotAreaBorderThickness = default,
            Padding = new OxyThickness(10, 10, 22, 10),
        };
        var first = plot.Layers.Count > 0 ? plot.Layers[0] : null;
        _model.Axes.Add(_x.ToAxis(AxisPosition.Bottom, Literal(plot.XLabel ?? first?.X ?? "", 70), categories));
        _model.Axes.Add(_y.ToAxis(AxisPosition.Left, Literal(plot.YLabel ?? first?.Y ?? "count", 50), []));

        // Series stand side by side in bars, and at categories.
        var sharing =
            categories.Count > 0 && bars.Count == 0 ? [.. traces.Where(trace => trace.Mark == Mark.Points)] : bars;
        foreach (var trace in traces)
        {
            var (place, width) = (
                sharing.IndexOf(trace),
                (trace.Mark == Mark.Bars ? 0.8 : 0.5) / Math.Max(1, sharing.Count)
            );
            var moved =
                place < 0
                    ? trace
                    : trace with
                    {
                        Points =
                        [
                            .. trace.Points.Select(point =>
                                point with
                                {
                                    X = Shift(point.X, (place + 0.5 - sharing.Count / 2.0) * width),
                                }
                            ),
                        ],
                    };
            Draw(
                moved,
                x => (Shift(x, -width / 2), Shift(x, width / 2)),
                traces.Count(other => other.Mark == Mark.Histogram) > 1
            );
        }
    }

    /// <summary>Text that OxyPlot will not read as its own markup for raised and lowered letters.</summary>
    public static string Literal(string text, int length) =>
        SafeText
            .Shortened(text, length)
            .Replace("^{", "^\u200B{", StringComparison.Ordinal)
            .Replace("_{", "_\u200B{", StringComparison.Ordinal);

    public string ToSvg(int width, int height) =>
        SvgExporter.ExportToString(
            _model,
            width,
            height,
            isDocument: false,
            new TextMeasurer(),
            useVerticalTextAlignmentWorkaround: true
        );

    private void Draw(Trace trace, Func<double, (double Left, double Right)> barEdges, bool seeThrough)
    {
        var colour = trace.Style.Colour;
        switch (trace.Mark)
        {
            case Mark.Bars or Mark.Histogram:
                var series = new RectangleBarSeries
                {
                    FillColor = OxyColor.FromAColor(seeThrough ? (byte)130 : (byte)200, colour),
                    StrokeColor = OxyColors.White,
                    StrokeThickness = trace.Points.Count > 80 ? 0 : 0.6,
                };
                foreach (var point in trace.Points)
                {
                    var (left, right) = trace.Mark == Mark.Bars ? barEdges(point.X) : (point.Low, point.High);
                    series.Items.Add(new RectangleBarItem(left, _y.Clamp(0), right, point.Y));
                }

                _model.Series.Add(series);
                DrawErrorBars(trace.Mark == Mark.Bars ? trace.Points : [], OxyColors.Black);
                break;
            case Mark.Band:
                var band = new AreaSeries
                {
                    Fill = OxyColor.FromAColor(80, colour),
                    Color = OxyColors.Transparent,
                    Color2 = OxyColors.Transparent,
                };
                band.Points.AddRange(trace.Points.Select(point => new DataPoint(point.X, _y.Clamp(point.Low))));
                band.Points2.AddRange(trace.Points.Select(point => new DataPoint(point.X, _y.Clamp(point.High))));
                _model.Series.Add(band);
                break;
            case Mark.Rule:
                DrawSegments(
                    trace.Points.Select(point =>
                        double.IsNaN(point.X)
                            ? (new DataPoint(_x.Low, point.Y), new DataPoint(_x.High, point.Y))
                            : (new DataPoint(point.X, _y.Low), new DataPoint(point.X, _y.High))
                    ),
                    colour,
                    LineStyle.Dash,
                    1.6
                );
                break;
            case Mark.Contours:
                DrawContours(trace);
                break;
            default:
                DrawErrorBars(trace.Points, colour);
                DrawLine(trace);
                break;
        }
    }

    private void DrawLine(Trace trace)
    {
        var line = new LineSeries
        {
            Color = trace.Style.Colour,
            LineStyle = trace.Mark == Mark.Points ? LineStyle.None : trace.Style.Line,
            StrokeThickness = trace.Style == Style.Muted ? 1 : 1.7,
            MinimumSegmentLength = 1,
            MarkerType =
                trace.Mark == Mark.Points || trace.Points.Count <= (trace.Mark == Mark.Line ? 1 : 60)
                    ? trace.Style.Marker
                    : MarkerType.None,
            MarkerSize = trace.Points.Count > 60 ? 2 : 3.4,
            MarkerFill = trace.Style.Colour,
        };
        line.Points.AddRange(trace.Points.Select(point => new DataPoint(point.X, point.Y)));
        _model.Series.Add(line);
    }

    private void DrawErrorBars(IEnumerable<Trace.Point> points, OxyColor colour) =>
        DrawSegments(
            points
                .Where(point => point.High >= point.Low)
                .Select(point =>
                    (new DataPoint(point.X, _y.Clamp(point.Low)), new DataPoint(point.X, _y.Clamp(point.High)))
                ),
            colour,
            LineStyle.Solid,
            1.1
        );

    private void DrawSegments(
        IEnumerable<(DataPoint From, DataPoint To)> segments,
        OxyColor colour,
        LineStyle style,
        double thickness
    )
    {
        var line = new LineSeries
        {
            Color = colour,
            LineStyle = style,
            StrokeThickness = thickness,
            MinimumSegmentLength = 0,
        };
        line.Dashes = style == LineStyle.Dash ? [4, 3] : null;
        line.Points.AddRange(segments.SelectMany(segment => new[] { segment.From, segment.To, DataPoint.Undefined }));
        _model.Series.Add(line);
    }

    private void DrawContours(Trace trace)
    {
        double[] xs = [.. trace.Points.Select(point => point.X).Distinct().Order()],
            ys = [.. trace.Points.Select(point => point.Y).Distinct().Order()];
        if (xs.Length < 2 || ys.Length < 2 || trace.Points.Count != xs.Length * ys.Length)
        {
            return;
        }

        var (heights, top) = (new double[xs.Length, ys.Length], trace.Points.Max(point => point.Low));
        foreach (var point in trace.Points)
        {
            heights[Array.BinarySearch(xs, point.X), Array.BinarySearch(ys, point.Y)] = point.Low - top;
        }

        _model.Series.Add(
            new ContourSeries
            {
                ColumnCoordinates = xs,
                RowCoordinates = ys,
                Data = heights,
                ContourLevels = [.. ContourDepths.Select(depth => -depth)],
                ContourColors =
                [
                    .. ContourDepths.Select(
                        (_, index) => OxyColor.Interpolate(OxyColors.White, trace.Style.Colour, (index + 2.0) / 7)
                    ),
                ],
                StrokeThickness = 1.3,
                LabelStep = int.MaxValue,
                TextColor = OxyColors.Transparent,
                LabelBackground = OxyColors.Transparent,
            }
        );
    }
}
