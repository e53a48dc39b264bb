namespace Untb.Models.Likelihood;

/// <summary>
/// Finds the peaks of Etienne's likelihood: scans the whole ridge, then climbs exactly wherever its slope turns or
/// is in doubt. It needs no starting values. Reusable without allocating, for one thread.
/// </summary>
internal sealed class PeakSearch
{
    // A climb stops when the height still to gain is this small, and a peak must top the edges by as much.
    private const double Tolerance = 1e-9;

    private readonly Spectrum _sample = new();
    private readonly Contour _contour;
    private readonly RidgePoint[] _ridge = new RidgePoint[RidgeScan.Points];
    private readonly List<RidgePoint> _peaks = [];

    public PeakSearch() => _contour = new Contour(_sample);

    public Spectrum Load(Span<int> abundances)
    {
        _contour.Reset();
        return _sample.Load(abundances);
    }

    /// <summary>The global maximum. The two edges tie, and m = 1 stands for both.</summary>
    public RidgePoint Highest()
    {
        RidgeScan.Run(_sample, _ridge);
        return HighestAbove(AssuredHeight());
    }

    /// <summary>Every local maximum, highest first.</summary>
    public List<RidgePoint> All()
    {
        RidgeScan.Run(_sample, _ridge);
        var highest = HighestAbove(double.NegativeInfinity);
        if (_ridge[0].Slope <= 0 || _ridge[^1].Slope >= 0)
        {
            _peaks.Add(_ridge[0].Slope <= 0 ? _ridge[0] : _ridge[^1]);
        }

        var others = _peaks.Where(peak => highest.Height - peak.Height > Tolerance);
        return [highest, .. others.OrderByDescending(peak => peak.Height)];
    }

    /// <summary>
    /// Whether the maximum is above a height, which the error bounds of the scan mostly settle without a climb.
    /// </summary>
    /// <param name="height">The height to beat.</param>
    /// <param name="likely">A station where the ridge is likely to be high, with a guess at θ there.</param>
    public bool Exceeds(double height, (int Station, double Theta) likely)
    {
        var probe = RidgeScan.At(_sample, likely.Station, likely.Theta);
        if (probe.Height - probe.Error > height)
        {
            return true;
        }

        RidgeScan.Run(_sample, _ridge);
        return AssuredHeight() > height || HighestAbove(height).Height > height;
    }

    private static double Ceiling(in RidgePoint left, in RidgePoint right)
    {
        var width = right.Position - left.Position;
        return Math.Max(
            left.Height + left.Error + Math.Max(0, left.Slope + left.SlopeError) * width,
            right.Height + right.Error + Math.Max(0, right.SlopeError - right.Slope) * width
        );
    }

    private static double ThetaBetween(in RidgePoint left, in RidgePoint right, double position)
    {
        // θ grows like 1/(1 − position) towards the far edge, where I stays finite.
        static double Tamed(in RidgePoint point) =>
            point.Position == 1 ? point.Immigrants * RidgePoint.EdgeScale : point.Theta * (1 - point.Position);

        var share = (position - left.Position) / (right.Position - left.Position);
        return (Tamed(left) + share * (Tamed(right) - Tamed(left))) / (1 - position);
    }

    private double AssuredHeight()
    {
        var height = double.NegativeInfinity;
        foreach (var point in _ridge)
        {
            height = Math.Max(height, point.Height - point.Error);
        }

        return height;
    }

    private RidgePoint HighestAbove(double floor)
    {
        _peaks.Clear();
        for (var right = 1; right < _ridge.Length; right++)
        {
            if (Ceiling(_ridge[right - 1], _ridge[right]) >= floor)
            {
                Explore(WithSureSlope(right - 1), WithSureSlope(right), mayHidePeak: true);
            }
        }

        var highest = _ridge[0] with { Height = _ridge[0].Height + Tolerance };
        foreach (var peak in _peaks)
        {
            highest = peak.Height > highest.Height ? peak : highest;
        }

        return highest.Position == 0 ? _ridge[0] : highest;
    }

    private RidgePoint WithSureSlope(int station)
    {
        var point = _ridge[station];
        return Math.Abs(point.Slope) < point.SlopeError
            ? _ridge[station] = _contour.Profile(point.Position, point.Theta)
            : point;
    }

    private void Explore(RidgePoint left, RidgePoint right, bool mayHidePeak)
    {
        // The slope of the cubic through both ends is left.Slope + b·x + a·x², for x from 0 to 1.
        var width = right.Position - left.Position;
        var mean = (right.Height - left.Height) / width;
        double a = 3 * (left.Slope + right.Slope - 2 * mean),
            b = right.Slope - left.Slope - a;
        if (left.Slope > 0 && right.Slope <= 0)
        {
            var root = Math.Sqrt(Math.Max(0, b * b - 4 * a * left.Slope));
            Climb(left, right, left.Position + width * 2 * left.Slope / (root - b), -root / width);
        }
        else if (
            mayHidePeak
            && left.Slope * right.Slope > 0
            && -b / (2 * a) is > 0.02 and < 0.98 and var turn
            && (left.Slope + b * turn / 2) * left.Slope < 0
        )
        {
            var position = left.Position + width * turn;
            var middle = _contour.Profile(position, ThetaBetween(left, right, position));
            Explore(left, middle, mayHidePeak: false);
            Explore(middle, right, mayHidePeak: false);
        }
    }

    // Secant steps on the exact slope, kept inside the bracket.
    private void Climb(RidgePoint left, RidgePoint right, double position, double curvature)
    {
        RidgePoint? previous = null;
        for (var round = 0; ; round++)
        {
            if (!(position > left.Position && position < right.Position) || round % 8 == 7)
            {
                position = (left.Position + right.Position) / 2;
            }

            position = Math.Clamp(position, 1e-8, 1 - 1e-9);
            var point = _contour.Profile(position, ThetaBetween(left, right, position));
            if (previous is { } last)
            {
                curvature = (point.Slope - last.Slope) / (position - last.Position);
            }

            (left, right) = point.Slope > 0 ? (point, right) : (left, point);
            var step = curvature < 0 ? -point.Slope / curvature : double.PositiveInfinity;
            var reach = Math.Min(Math.Abs(step), right.Position - left.Position);
            if (Math.Abs(point.Slope) * reach < Tolerance || reach < 2e-8 || round == 60)
            {
                _peaks.Add(point);
                return;
            }

            (previous, position) = (point, position + step);
        }
    }
}
