using System.Numerics;
using System.Runtime.Intrinsics;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// Etienne's likelihood, exactly: the inverse Laplace transform along the parabola w(1 + iy)² through the saddle
/// point. The parabola makes the integrand fall like a Gaussian even with few ancestors, so one rule serves every
/// sample; its step shrinks until it agrees with the rule of twice the step. Reusable, for one thread.
/// </summary>
internal sealed class Contour(Spectrum sample)
{
    private const double Nudge = 1e-4,
        NegligibleTerm = 1e-9,
        CoarseAgreement = 2e-5;
    private const int MostNodes = 20_000;

    private readonly AncestorPolynomials _polynomials = new();
    private readonly List<Node> _nodes = [];
    private double[] _weights = [],
        _scales = [];
    private int[] _weightCounts = [];
    private int _weighted,
        _evaluated;
    private double _pureIndividuals,
        _logQ,
        _step;
    private Ancestry _centre;

    /// <summary>Call it after the sample has changed.</summary>
    public void Reset() => _weighted = 0;

    /// <summary>Moves the contour's vertex to w.</summary>
    public Ancestry CentreOn(double w)
    {
        var classes = sample.Classes;
        _logQ = AncestorPolynomials.LogQ(w).Real;
        (_evaluated, _pureIndividuals) = (classes.Length, 0);
        while (_evaluated > 0 && classes[_evaluated - 1].Abundance * _logQ > AncestorPolynomials.PurePowerFrom)
        {
            _evaluated--;
            _pureIndividuals += (double)classes[_evaluated].Abundance * classes[_evaluated].Species;
        }

        PrepareWeights();
        double below = w * Math.Exp(-Nudge),
            above = w * Math.Exp(Nudge);
        MoveTo(new Complex4(Vector256.Create(w, below, above, w), default));
        var total = _pureIndividuals * _logQ;
        var rise = _pureIndividuals * (AncestorPolynomials.LogQ(below).Real - _logQ);
        var fall = _pureIndividuals * (AncestorPolynomials.LogQ(above).Real - _logQ);
        for (var index = 0; index < _evaluated; index++)
        {
            var (values, species) = (Evaluate(index).Re, classes[index].Species);
            var scale = _scales[index] = 1 / values[0];
            total += species * Math.Log(values[0]);
            rise += species * Precise.Log1P(values[1] * scale - 1);
            fall += species * Precise.Log1P(values[2] * scale - 1);
        }

        var variance = Math.Max(0, (rise + fall) / (Nudge * Nudge));
        return _centre = new Ancestry(sample, w, total, (rise - fall) / (2 * Nudge), variance);
    }

    /// <summary>ln L at parameters whose saddle point is within a fraction of its width of the vertex.</summary>
    public double LogLikelihood(double theta, double immigrants)
    {
        var b = Math.FusedMultiplyAdd(immigrants, _centre.W, -theta);
        return _centre.LogFactor(theta, b, immigrants) + Lay(theta, b).LogIntegral;
    }

    /// <summary>The top of the likelihood among the parameters whose saddle point is at a position.</summary>
    public RidgePoint Profile(double position, double theta)
    {
        var centre = CentreOn(RidgePoint.SaddleAt(position));
        var (sums, laidAt) = (Lay(theta, centre.Mean), centre.Sharpness(theta));
        for (var round = 0; ; round++)
        {
            var (byTheta, byThetaTwice, byB) = centre.FactorSlopes(theta);
            var step = Ancestry.LogStep(theta, byTheta + sums.ByTheta, byThetaTwice + sums.ByThetaTwice);
            if (Math.Abs(step) < 1e-8 || round == 50)
            {
                var immigrants = centre.Immigrants(theta);
                var slope = -centre.Sharpness(theta) * (byB + sums.ByB) / (position * (1 - position));
                var value = centre.LogFactor(theta, centre.Mean, immigrants) + sums.LogIntegral;
                return new RidgePoint(position, theta, immigrants, value, slope);
            }

            theta *= Math.Exp(step);
            (sums, laidAt) =
                Math.Abs(centre.Sharpness(theta) / laidAt - 1) < 0.05
                    ? (Sum(theta, centre.Mean), laidAt)
                    : (Lay(theta, centre.Mean), centre.Sharpness(theta));
        }
    }

    // y − atan y, which cancels for the tiny y of a huge θ.
    private static double AtanShortfall(double y)
    {
        var square = y * y;
        return y < 0.03
            ? y * square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7 - square * (1.0 / 9 - square / 11))))
            : y - Math.Atan(y);
    }

    private void PrepareWeights()
    {
        if (_scales.Length < sample.Classes.Length)
        {
            var capacity = 2 * sample.Classes.Length;
            (_scales, _weightCounts) = (new double[capacity], new int[capacity]);
            _weights = new double[capacity * AncestorPolynomials.MostWeights];
        }

        for (; _weighted < _evaluated; _weighted++)
        {
            var space = _weights.AsSpan(_weighted * AncestorPolynomials.MostWeights);
            var weights = AncestryTable.Weights(sample.Classes[_weighted].Abundance, space);
            weights.CopyTo(space);
            _weightCounts[_weighted] = weights.Length;
        }
    }

    private void MoveTo(Complex4 w) =>
        _polynomials.MoveTo(w, _evaluated == 0 ? 1 : sample.Classes[_evaluated - 1].Abundance);

    private Complex4 Evaluate(int index) =>
        _polynomials.Evaluate(
            sample.Classes[index].Abundance,
            _weights.AsSpan(index * AncestorPolynomials.MostWeights, _weightCounts[index])
        );

    private Sums Lay(double theta, double b)
    {
        var width = 0.5 / Math.Sqrt(_centre.Sharpness(theta));
        for (_step = 0.6 * width / (1 + 6 / (theta + _centre.Mean)); ; _step *= 0.6)
        {
            _nodes.Clear();
            do
            {
                AddFourNodes();
            } while (_nodes[^1].Size(theta, b) + _nodes[^2].Size(theta, b) > NegligibleTerm);

            var sums = Sum(theta, b);
            if (sums.Disagreement < CoarseAgreement)
            {
                return sums;
            }
        }
    }

    private void AddFourNodes()
    {
        if (_nodes.Count > MostNodes)
        {
            throw new ArithmeticException("The likelihood's integral did not converge.");
        }

        var y = (Vector256.Create(1.0, 2, 3, 4) + Vector256.Create((double)_nodes.Count)) * _step;
        var product = new Complex4(Vector256<double>.One, y);
        var w = product * product * _centre.W;
        MoveTo(w);
        for (var index = 0; index < _evaluated; index++)
        {
            product = product.TimesPower(Evaluate(index) * _scales[index], sample.Classes[index].Species);
        }

        for (var lane = 0; lane < Complex4.Lanes; lane++)
        {
            var square = y[lane] * y[lane];
            var pure = _pureIndividuals == 0 ? 0 : _pureIndividuals * (AncestorPolynomials.LogQ(w[lane]) - _logQ);
            var vanishes = _pureIndividuals > 0 && w.Im[lane] > Math.PI;
            _nodes.Add(
                new Node(
                    vanishes ? 0 : product[lane],
                    vanishes ? 0 : pure,
                    new Complex(-square - Precise.Log1P(square), 2 * AtanShortfall(y[lane])),
                    new Complex(-square, 2 * y[lane])
                )
            );
        }
    }

    // The lower half of the contour mirrors the upper, so only real parts count, and the vertex counts half.
    private Sums Sum(double theta, double b)
    {
        double total = 0.5,
            byTheta = 0,
            byThetaTwice = 0,
            byB = 0,
            alternating = 0.5,
            alternatingByB = 0,
            sign = 1;
        foreach (var node in _nodes)
        {
            var term = node.Product * Complex.Exp(node.Exponent + theta * node.ByTheta + b * node.ByB);
            var (thetaTerm, bTerm) = (term * node.ByTheta, (term * node.ByB).Real);
            sign = -sign;
            total += term.Real;
            byTheta += thetaTerm.Real;
            byThetaTwice += (thetaTerm * node.ByTheta).Real;
            byB += bTerm;
            alternating += sign * term.Real;
            alternatingByB += sign * bTerm;
        }

        byTheta /= total;
        return new Sums(
            Math.Log(total * _step * Math.Sqrt(8 / Math.PI)),
            byTheta,
            byThetaTwice / total - byTheta * byTheta,
            byB / total,
            (Math.Abs(alternating) + Math.Abs(alternatingByB) * _step * _centre.Sharpness(theta)) / Math.Abs(total)
        );
    }

    /// <summary>The integrand at one y is Product · exp(Exponent + θ·ByTheta + B·ByB).</summary>
    private readonly record struct Node(Complex Product, Complex Exponent, Complex ByTheta, Complex ByB)
    {
        public double Size(double theta, double b) =>
            (Math.Abs(Product.Real) + Math.Abs(Product.Imaginary))
            * Math.Exp(Exponent.Real + theta * ByTheta.Real + b * ByB.Real);
    }

    /// <summary>The integral's logarithm and its derivatives, and how far the rule of twice the step is off.</summary>
    private readonly record struct Sums(
        double LogIntegral,
        double ByTheta,
        double ByThetaTwice,
        double ByB,
        double Disagreement
    );
}
