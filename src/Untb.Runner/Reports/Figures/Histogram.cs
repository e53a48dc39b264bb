namespace Untb.Runner.Reports.Figures;

/// <summary>Bins of equal width, which the series of one layer share.</summary>
internal sealed class Histogram
{
    private const int MostBins = 60;

    private readonly bool _isLog;
    private readonly double _start;
    private readonly double _width;

    /// <param name="values">Those of every series.</param>
    /// <param name="isLog">Whether the widths are equal in logarithms.</param>
    /// <param name="areCategories">Whether each value is the number of a category, and needs its own bin.</param>
    public Histogram(List<double> values, bool isLog, bool areCategories)
    {
        _isLog = isLog;
        _start = ToAxis(values.Min());
        var span = ToAxis(values.Max()) - _start;

        // Rice's rule. The bins are widened a little, so that the greatest value falls within the last.
        var bins = Math.Clamp(Math.Ceiling(2 * Math.Cbrt(values.Count)), 1, MostBins);
        _width = span == 0 ? 1 : span / bins * (1 + 1e-9);

        // Whole numbers get edges halfway between them.
        if (span == 0 || (!isLog && values.TrueForAll(double.IsInteger)))
        {
            _start -= 0.5;
            _width = areCategories ? 1 : Math.Ceiling(_width);
        }
    }

    /// <summary>A bar for each bin that holds the x of any of the points.</summary>
    public List<Trace.Point> Bars(IEnumerable<Trace.Point> points)
    {
        var counts = points.CountBy(point => Math.Floor((ToAxis(point.X) - _start) / _width));
        List<Trace.Point> bars = [];
        foreach (var (bin, count) in counts.OrderBy(each => each.Key))
        {
            bars.Add(new Trace.Point(X: ValueAt(bin + 0.5), Y: count, Low: ValueAt(bin), High: ValueAt(bin + 1)));
        }

        return bars;
    }

    private double ToAxis(double value) => _isLog ? Math.Log(value) : value;

    private double ValueAt(double bins)
    {
        var place = _start + bins * _width;
        return _isLog ? Math.Exp(place) : place;
    }
}
