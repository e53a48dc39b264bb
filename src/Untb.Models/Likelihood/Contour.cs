using System.Numerics;
using System.Runtime.Intrinsics;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// Etienne's likelihood, exactly: the integral G of L = C·G, by the trapezoid rule along the parabola w₀(1 + iy)².
/// Reusable, for one thread. See docs/likelihood.md, "The contour and its step".
/// </summary>
internal sealed class Contour(Spectrum sample)
{
    // With the next five constants, ln L was within 5·10⁻¹⁰ of the polynomial products, at 20 nodes on average.

    // The first step, in standard deviations of the integrand. Both 0.4 and 0.9 took 29 nodes.
    private const double StepInWidths = 0.6;

    // The step is halved where θ + κ₁ is this. Without that 18% of integrals were begun again; with it none was.
    private const double FewAncestors = 6;

    // The size, beside 1 at the vertex, at which the nodes end. At 10⁻⁶ the error was 5·10⁻⁸.
    private const double NegligibleTerm = 1e-9;

    // How near the rule of twice the step must come. The rule's own error is about the square of this.
    private const double CoarseAgreement = 2e-5;

    // What a step that fails that check is multiplied by. About 2% fail during a fit.
    private const double StepShrinkage = 0.6;

    // Newton's method ends at this step in ln θ. At 10⁻⁴ fits fell up to 3·10⁻⁴ short of a dense exact profile.
    private const double ThetaTolerance = 1e-8;

    // The nodes serve another θ while c is within this share of theirs. A fit then takes 209 nodes rather than 526.
    private const double ReuseWithin = 0.05;

    // They serve another B within this many of its standard deviations, √c.
    private const double Reach = 0.5;

    // Guards against an endless loop. The most seen were 108 nodes and 3 rounds.
    private const int MostNodes = 20_000;
    private const int MostRounds = 50;

    private readonly PolynomialProduct _product = new(sample);
    private readonly List<Node> _nodes = [];
    private double _step;
    private double _curvatureOfNodes;
    private double _position;
    private Ancestry _vertex;

    /// <summary>Call it after the sample has changed.</summary>
    public void Reset() => _product.Reset();

    /// <summary>Moves the contour's vertex to w.</summary>
    public Ancestry CentreOn(double w)
    {
        _vertex = _product.CentreOn(w);
        return _vertex;
    }

    /// <summary>ln L at parameters whose saddle point is within a fraction of its width of the vertex.</summary>
    public double LogLikelihood(double theta, double immigrants)
    {
        var b = Math.FusedMultiplyAdd(immigrants, _vertex.W, -theta);
        return _vertex.LogFactor(theta, b, immigrants) + Integrate(theta, b).LogValue;
    }

    /// <summary>The ridge at a position, from a guess at θ there. See "The position along the ridge".</summary>
    public RidgePoint Profile(double position, double theta)
    {
        _position = position;
        _curvatureOfNodes = double.NaN;
        return BestTheta(position, theta, CentreOn(Ridge.SaddleAt(position)).Mean);
    }

    /// <summary>
    /// The same beside the last <see cref="Profile"/>, from its nodes; null if that is too far. The height is exact,
    /// and the slope is 0 exactly at a peak, but the position is only right to first order.
    /// </summary>
    public RidgePoint? Beside(double position, double theta)
    {
        var shift = _curvatureOfNodes * (_position - position) / (_position * (1 - _position));
        var isNear = shift * shift < Reach * Reach * _curvatureOfNodes && Math.Abs(shift) < _vertex.Mean / 2;
        return isNear ? BestTheta(position, theta, _vertex.Mean + shift) : null;
    }

    // y − atan y, which cancels for the tiny y of a huge θ.
    private static double AtanShortfall(double y)
    {
        // Up to here the first term left out, y¹³/13, is under 2·10⁻¹⁶ of the sum.
        const double SeriesBelow = 0.03;
        var square = y * y;
        return y < SeriesBelow
            ? y * square * (1.0 / 3 - square * (1.0 / 5 - square * (1.0 / 7 - square * (1.0 / 9 - square / 11))))
            : y - Math.Atan(y);
    }

    // Newton's method in θ, at a fixed vertex and B.
    private RidgePoint BestTheta(double position, double theta, double b)
    {
        var line = _vertex with { Mean = b };
        for (var round = 0; ; round++)
        {
            var curvature = _vertex.Curvature(theta);
            var nodesServe = Math.Abs(curvature / _curvatureOfNodes - 1) < ReuseWithin;
            var integral = nodesServe ? SumNodes(theta, b) : Integrate(theta, b);
            var ofFactor = line.FactorDerivatives(theta);
            var ofIntegral = integral.Derivatives;
            var step = Newton.LogStep(
                theta,
                ofFactor.ByTheta + ofIntegral.ByTheta,
                ofFactor.ByThetaTwice + ofIntegral.ByThetaTwice
            );
            if (Math.Abs(step) < ThetaTolerance || round == MostRounds)
            {
                var immigrants = line.Immigrants(theta);
                var height = line.LogFactor(theta, b, immigrants) + integral.LogValue;
                var slope = -curvature * (ofFactor.ByB + ofIntegral.ByB) / (position * (1 - position));
                return new RidgePoint(position, theta, immigrants, height, slope);
            }

            theta *= Math.Exp(step);
        }
    }

    private Integral Integrate(double theta, double b)
    {
        _curvatureOfNodes = _vertex.Curvature(theta);
        var width = 0.5 / Math.Sqrt(_curvatureOfNodes);
        _step = StepInWidths * width / (1 + FewAncestors / (theta + _vertex.Mean));
        while (true)
        {
            _nodes.Clear();
            do
            {
                AddFourNodes();
            } while (_nodes[^1].Size(theta, b) + _nodes[^2].Size(theta, b) > NegligibleTerm);

            var integral = SumNodes(theta, b);
            if (integral.Disagreement < CoarseAgreement)
            {
                return integral;
            }

            _step *= StepShrinkage;
        }
    }

    private void AddFourNodes()
    {
        if (_nodes.Count > MostNodes)
        {
            throw new ArithmeticException("The likelihood's integral did not converge.");
        }

        var y = (Vector256.Create(1.0, 2, 3, 4) + Vector256.Create((double)_nodes.Count)) * _step;
        var onePlusIy = new Complex4(Vector256<double>.One, y);
        var w = onePlusIy * onePlusIy * _vertex.W;
        var product = _product.TimesRatio(onePlusIy, w);
        for (var lane = 0; lane < Complex4.Lanes; lane++)
        {
            // With z = (1 + iy)², these are z − 1 − ln z and z − 1.
            var square = y[lane] * y[lane];
            var byTheta = new Complex(-square - Precise.Log1P(square), 2 * AtanShortfall(y[lane]));
            var byB = new Complex(-square, 2 * y[lane]);
            _nodes.Add(
                _product.VanishesAt(w[lane])
                    ? new Node(0, 0, byTheta, byB)
                    : new Node(product[lane], _product.LogPureRatio(w[lane]), byTheta, byB)
            );
        }
    }

    // The lower half of the contour mirrors the upper, so only real parts count, and the vertex counts half.
    private Integral SumNodes(double theta, double b)
    {
        double total = 0.5,
            byTheta = 0,
            byThetaTwice = 0,
            byB = 0;

        // With alternating signs, a sum is the rule of twice the step less this rule.
        double alternating = 0.5,
            alternatingByB = 0,
            sign = 1;
        foreach (var node in _nodes)
        {
            var term = node.Product * Complex.Exp(node.Exponent + theta * node.ByTheta + b * node.ByB);
            var thetaTerm = term * node.ByTheta;
            var bTerm = (term * node.ByB).Real;
            total += term.Real;
            byTheta += thetaTerm.Real;
            byThetaTwice += (thetaTerm * node.ByTheta).Real;
            byB += bTerm;
            sign = -sign;
            alternating += sign * term.Real;
            alternatingByB += sign * bTerm;
        }

        byTheta /= total;
        var derivatives = new Derivatives(byTheta, byThetaTwice / total - byTheta * byTheta, byB / total);

        // The ridge's slope is c times the derivative in B, so that is checked too, as a change in height over a step.
        var difference = Math.Abs(alternating) + Math.Abs(alternatingByB) * _step * _vertex.Curvature(theta);
        var logValue = Math.Log(total * _step * Math.Sqrt(8 / Math.PI));
        return new Integral(logValue, derivatives, difference / Math.Abs(total));
    }

    /// <summary>The integrand at one y is Product · exp(Exponent + θ·ByTheta + B·ByB).</summary>
    private readonly record struct Node(Complex Product, Complex Exponent, Complex ByTheta, Complex ByB)
    {
        public double Size(double theta, double b) =>
            (Math.Abs(Product.Real) + Math.Abs(Product.Imaginary))
            * Math.Exp(Exponent.Real + theta * ByTheta.Real + b * ByB.Real);
    }

    /// <summary>ln G and its derivatives, and by what share the rule of twice the step differs.</summary>
    private readonly record struct Integral(double LogValue, Derivatives Derivatives, double Disagreement);
}
