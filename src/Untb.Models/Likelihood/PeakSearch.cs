namespace Untb.Models.Likelihood;

/// <summary>
/// Finds the peaks of Etienne's likelihood: scans the whole ridge, then climbs exactly wherever its slope turns or
/// is in doubt. It needs no starting values. Reusable without allocating, for one thread.
/// See docs/likelihood.md, "The search for peaks".
/// </summary>
internal sealed class PeakSearch
{
    // A climb stops when the height still to gain is this small, and a peak must top the edges by as much. Fits were
    // within 10⁻⁸ of a dense exact profile of 1,000 samples; at 10⁻⁵, within 5·10⁻⁶ for 7% less work.
    private const double HeightTolerance = 1e-9;

    // The share of an interval, at each end, in which no hidden peak is sought. At 0 no more were found.
    private const double EndMargin = 0.02;

    // A climb keeps off the edges, where w is 0 or infinite, and so must end at a step of about that size.
    private const double LeastPosition = 1e-8;
    private const double GreatestPosition = 1 - 1e-9;
    private const double PositionTolerance = 2e-8;

    // Guards against a climb that stalls. The most seen was 4 rounds.
    private const int RoundsPerBisection = 8;
    private const int RoundsBeside = 5;
    private const int MostRounds = 60;

    [ThreadStatic]
    private static PeakSearch? _ofThisThread;

    private readonly Spectrum _sample = new();
    private readonly Contour _contour;
    private readonly RidgePoint[] _ridge = new RidgePoint[RidgeScan.Points];
    private readonly List<RidgePoint> _peaks = [];

    public PeakSearch() => _contour = new Contour(_sample);

    /// <summary>One to reuse, for a caller that is done with it before anything else runs on its thread.</summary>
    public static PeakSearch OfThisThread => _ofThisThread ??= new();

    public Spectrum Load(Span<int> abundances)
    {
        _contour.Reset();
        return _sample.Load(abundances);
    }

    /// <summary>The loaded sample's log-likelihood at θ and I.</summary>
    public double LogLikelihood(double theta, double immigrants) =>
        Etienne.LogLikelihood(_sample, _contour, theta, immigrants);

    /// <summary>The global maximum. The two edges tie, and m = 1 stands for both.</summary>
    public RidgePoint Highest()
    {
        RidgeScan.Run(_sample, _ridge);
        return HighestAbove(Floor());
    }

    /// <summary>Every local maximum, highest first.</summary>
    public List<RidgePoint> All()
    {
        RidgeScan.Run(_sample, _ridge);
        var highest = HighestAbove(double.NegativeInfinity);

        // An edge is a maximum if the ridge rises towards it.
        if (_ridge[0].Slope <= 0)
        {
            _peaks.Add(_ridge[0]);
        }
        else if (_ridge[^1].Slope >= 0)
        {
            _peaks.Add(_ridge[^1]);
        }

        var others = _peaks.Where(peak => highest.Height - peak.Height > HeightTolerance);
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
        return Floor() > height || HighestAbove(height).Height > height;
    }

    // The higher of the two tangents across an interval, with every error in its favour.
    private static double Ceiling(in RidgePoint left, in RidgePoint right)
    {
        var width = right.Position - left.Position;
        return Math.Max(
            left.Height + left.Error + Math.Max(0, left.Slope + left.SlopeError) * width,
            right.Height + right.Error + Math.Max(0, right.SlopeError - right.Slope) * width
        );
    }

    // θ grows like 1/(1 − p) towards the edge θ = ∞, so the guess interpolates θ(1 − p), which tends to 8·I.
    private static double ThetaBetween(in RidgePoint left, in RidgePoint right, double position)
    {
        static double ScaledTheta(in RidgePoint point) =>
            point.Position == 1 ? point.Immigrants * Ridge.MidwaySaddle : point.Theta * (1 - point.Position);

        var share = (position - left.Position) / (right.Position - left.Position);
        return (ScaledTheta(left) + share * (ScaledTheta(right) - ScaledTheta(left))) / (1 - position);
    }

    // A height that the ridge surely reaches.
    private double Floor()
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

        var highest = _ridge[0] with { Height = _ridge[0].Height + HeightTolerance };
        foreach (var peak in _peaks)
        {
            if (peak.Height > highest.Height)
            {
                highest = peak;
            }
        }

        return highest.Position == 0 ? _ridge[0] : highest;
    }

    private RidgePoint WithSureSlope(int station)
    {
        var point = _ridge[station];
        if (Math.Abs(point.Slope) < point.SlopeError)
        {
            _ridge[station] = _contour.Profile(point.Position, point.Theta);
        }

        return _ridge[station];
    }

    private void Explore(RidgePoint left, RidgePoint right, bool mayHidePeak)
    {
        // The slope of the cubic through both ends is left.Slope + b·x + a·x², for x from 0 to 1.
        var width = right.Position - left.Position;
        var meanSlope = (right.Height - left.Height) / width;
        var a = 3 * (left.Slope + right.Slope - 2 * meanSlope);
        var b = right.Slope - left.Slope - a;
        if (left.Slope > 0 && right.Slope <= 0)
        {
            var root = Math.Sqrt(Math.Max(0, b * b - 4 * a * left.Slope));
            var topOfCubic = left.Position + width * 2 * left.Slope / (root - b);
            Climb(left, right, topOfCubic, -root / width);
            return;
        }

        // Both ends may slope one way with a peak and a valley between. The cubic then slopes the other way inside.
        var inflection = -b / (2 * a);
        var slopeAtInflection = left.Slope + b * inflection / 2;
        var isInside = inflection > EndMargin && inflection < 1 - EndMargin;
        var reverses = left.Slope * right.Slope > 0 && slopeAtInflection * left.Slope < 0;
        if (mayHidePeak && isInside && reverses)
        {
            var position = left.Position + width * inflection;
            var middle = _contour.Profile(position, ThetaBetween(left, right, position));
            Explore(left, middle, mayHidePeak: false);
            Explore(middle, right, mayHidePeak: false);
        }
    }

    // Secant steps on the exact slope, kept inside the bracket.
    private void Climb(RidgePoint left, RidgePoint right, double position, double secondDerivative)
    {
        RidgePoint previous = default;
        for (var round = 0; ; round++)
        {
            var isInside = position > left.Position && position < right.Position;
            if (!isInside || (round + 1) % RoundsPerBisection == 0)
            {
                position = (left.Position + right.Position) / 2;
            }

            position = Math.Clamp(position, LeastPosition, GreatestPosition);
            var point = _contour.Profile(position, ThetaBetween(left, right, position));
            if (round > 0)
            {
                secondDerivative = (point.Slope - previous.Slope) / (position - previous.Position);
            }

            if (FinishBeside(point, secondDerivative, left, right) is { } peak)
            {
                _peaks.Add(peak);
                return;
            }

            if (point.Slope > 0)
            {
                left = point;
            }
            else
            {
                right = point;
            }

            // An infinite step leaves the bracket, so the next round bisects.
            var step = secondDerivative < 0 ? -point.Slope / secondDerivative : double.PositiveInfinity;
            var distance = Math.Min(Math.Abs(step), right.Position - left.Position);
            var gain = Math.Abs(point.Slope) * distance;
            if (gain < HeightTolerance || distance < PositionTolerance || round == MostRounds)
            {
                _peaks.Add(point);
                return;
            }

            previous = point;
            position += step;
        }
    }

    // The same steps with no new polynomials, which mostly reach the peak; null if they stray or stall.
    private RidgePoint? FinishBeside(RidgePoint point, double secondDerivative, RidgePoint left, RidgePoint right)
    {
        for (var round = 0; round < RoundsBeside && secondDerivative < 0; round++)
        {
            var step = -point.Slope / secondDerivative;
            if (point.Slope * step < HeightTolerance)
            {
                return point;
            }

            var position = point.Position + step;
            if (position <= left.Position || position >= right.Position)
            {
                return null;
            }

            var growth = ThetaBetween(left, right, position) / ThetaBetween(left, right, point.Position);
            if (_contour.Beside(position, point.Theta * growth) is not { } next)
            {
                return null;
            }

            secondDerivative = (next.Slope - point.Slope) / step;
            point = next;
        }

        return null;
    }
}
