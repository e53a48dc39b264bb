using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Untb.Models.Numerics;
using static MathNet.Numerics.SpecialFunctions;

namespace Untb.Models.Likelihood;

/// <summary>
/// Pₙ(1/w) = Σₐ T(n, a) w⁻ᵃ, whose terms count the ways for n individuals to descend from a immigrants, at four
/// complex w and at a cost that does not grow with n. Up to n = 32 it is summed. Beyond, with q = 1/(1 − e⁻ʷ),
/// Pₙ − P₃₂ = qⁿ − q³² + ∫ ((1 + eˢ)⁻³² − (1 + eˢ)⁻ⁿ) / ((s + w)² + π²) ds, by the trapezoid rule, to 10⁻¹¹.
/// See docs/likelihood.md, "The polynomials".
/// </summary>
internal sealed class AncestorPolynomials
{
    /// <summary>The nodes that are summed one by one, for the greatest n.</summary>
    public const int MostWeights = 76;

    /// <summary>Past this n ln q, Pₙ is taken for qⁿ: within 3·10⁻¹⁴ of the sum, against 5·10⁻¹⁰ at 20.</summary>
    public const double PurePowerFrom = 36;

    // The sum has n terms and the rule about 85, so the sum is the cheaper for small n.
    private const int MostSummed = 32;

    // The rule's nodes are s = FirstNode − k·Spacing, down to −ln n − TailLength. Against the sum, for n up to 1,000,
    // Pₙ was within 3·10⁻¹²; with a spacing of 0.5 within 9·10⁻¹⁰, and with a tail of 20 within 2·10⁻¹⁰.
    private const double Spacing = 0.35;
    private const double TailLength = 25;
    private const int MostNodes = 140;

    // Below s = −ln n − HeadLength, n·ln(1 + eˢ) is under 1/54, and the weights' series in n is cut within 10⁻¹³.
    private const double HeadLength = 4;
    private const int TailTerms = 5;

    // Here (1 + eˢ)⁻³² has fallen to 5·10⁻¹⁶.
    private const double FirstNode = 0.7;

    // The pole's share is within exp(−π²/Spacing) = 6·10⁻¹³ of 1 below the first Im w, and of 0 above the second.
    private const double WholeShareBelow = Math.PI / 2;
    private const double NoShareFrom = 1.5 * Math.PI;

    // T(n, a) is at [n][a − 1]. Rows are padded to the even length that Complex4.Dot needs.
    private static readonly double[][] Coefficients = BuildCoefficients();

    // ln(1 + eˢ) at each node.
    private static readonly double[] Rates =
    [
        .. Enumerable.Range(0, MostNodes).Select(k => Precise.Log1PExp(FirstNode - k * Spacing)),
    ];

    // (1 + eˢ)⁻³² − 1 at each node.
    private static readonly double[] Baseline = [.. Rates.Select(rate => Precise.ExpM1(-MostSummed * rate))];

    // For each power of n from 1, its coefficient in the weight of each node, but for the baseline.
    private static readonly double[][] TailSeries =
    [
        .. Enumerable
            .Range(1, TailTerms)
            .Select(power => Array.ConvertAll(Rates, rate => -Spacing * Math.Pow(-rate, power) / Factorial(power))),
    ];

    private readonly Complex4[] _inversePowers = new Complex4[MostSummed];

    // 1/((s + w)² + π²) at each node.
    private readonly Complex4[] _kernel = new Complex4[MostNodes];

    // q^(2^bit) − 1, since q itself rounds to 1 while qⁿ still matters.
    private readonly Complex4[] _doublings = new Complex4[31];

    // The sum over the nodes past the head is a polynomial in n, with these coefficients.
    private readonly Complex4[] _tail = new Complex4[TailTerms];
    private int _headCount;
    private Complex4 _poleShare;

    // The terms that do not depend on n: P₃₂, less what the pole and the tail give for n = 32.
    private Complex4 _offset;

    /// <summary>ln q, which keeps its accuracy for w near 0 and for large w.</summary>
    public static Complex LogQ(Complex w)
    {
        var decay = Math.Exp(-w.Real);
        var (sin, cos) = Math.SinCos(w.Imaginary);
        if (decay < 0.5)
        {
            return -new Complex(
                0.5 * Precise.Log1P(decay * (decay - 2 * cos)),
                Math.Atan2(decay * sin, 1 - decay * cos)
            );
        }

        var half = Math.Sin(w.Imaginary / 2);
        return -Complex.Log(new Complex(2 * half * half - Precise.ExpM1(-w.Real) * cos, decay * sin));
    }

    /// <summary>The part of Pₙ that depends on n alone. It may be written into <paramref name="space"/>.</summary>
    public static double[] Weights(int n, double[] space)
    {
        if (n <= MostSummed)
        {
            return Coefficients[n];
        }

        for (var k = 0; k < MostWeights; k++)
        {
            space[k] = Spacing * (Baseline[k] - Precise.ExpM1(-n * Rates[k]));
        }

        return space;
    }

    /// <summary>Moves to four points with Im w ≥ 0, ready for abundances up to <paramref name="largest"/>.</summary>
    public AncestorPolynomials MoveTo(Complex4 w, int largest)
    {
        var inverse = w.Reciprocal();
        _inversePowers[0] = inverse;
        for (var a = 1; a < MostSummed; a++)
        {
            // An odd n has a padding coefficient of 0, which must not meet an overflowed power.
            _inversePowers[a] = a < largest ? _inversePowers[a - 1] * inverse : default;
        }

        if (largest > MostSummed)
        {
            PrepareIntegral(w, largest);
        }

        return this;
    }

    /// <summary>Pₙ at the four points, for an n that is not a pure power.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complex4 Evaluate(int n, ReadOnlySpan<double> weights) =>
        n <= MostSummed
            ? Complex4.Dot(weights, _inversePowers)
            : _offset + _poleShare * PowerLessOne(n) + Complex4.Dot(weights[.._headCount], _kernel) + Tail(n);

    // The nodes down to s = −ln n − depth.
    private static int NodeCount(int n, double depth) =>
        RoundUpToEven((int)((FirstNode + Math.Log(n) + depth) / Spacing) + 1);

    private static int RoundUpToEven(int count) => (count + 1) & ~1;

    private static double[][] BuildCoefficients()
    {
        var rows = new double[MostSummed + 1][];
        for (var n = 1; n <= MostSummed; n++)
        {
            rows[n] = new double[RoundUpToEven(n)];
            rows[n][0] = 1;
            for (var a = 1; a < n; a++)
            {
                rows[n][a] = (a < n - 1 ? rows[n - 1][a] : 0) + rows[n - 1][a - 1] * a / (n - 1);
            }
        }

        return rows;
    }

    // The kernel's pole crosses the nodes at Im w = π. Adding its exact effect on the rule (Trefethen and Weideman
    // 2014, section 5) turns the term in q off smoothly, so one formula serves the whole half plane.
    private static Complex PoleShare(Complex w)
    {
        if (w.Imaginary < WholeShareBelow)
        {
            return 1;
        }

        var pole = new Complex(-w.Real - FirstNode, Math.PI - w.Imaginary);
        return 1 / (1 - Complex.Exp(Complex.ImaginaryOne * (Math.Tau / Spacing) * pole));
    }

    private void PrepareIntegral(Complex4 w, int largest)
    {
        var rest = Vector256.Create(Math.PI * Math.PI) - w.Im * w.Im;
        var count = NodeCount(largest, TailLength);
        for (var k = 0; k < count; k++)
        {
            var shifted = w.Re + Vector256.Create(FirstNode - k * Spacing);
            _kernel[k] = new Complex4(shifted * shifted + rest, shifted * w.Im * 2).Reciprocal();
        }

        _headCount = NodeCount(largest, HeadLength);
        for (var power = 1; power <= TailTerms; power++)
        {
            // A higher power dies away sooner.
            var length = RoundUpToEven((count - _headCount) / power);
            var coefficients = TailSeries[power - 1].AsSpan(_headCount, length);
            _tail[power - 1] = Complex4.Dot(coefficients, _kernel.AsSpan(_headCount));
        }

        Span<Complex> shares = stackalloc Complex[Complex4.Lanes],
            excess = stackalloc Complex[Complex4.Lanes];
        for (var lane = 0; lane < Complex4.Lanes; lane++)
        {
            shares[lane] = 0;
            excess[lane] = 0;
            if (w.Im[lane] < NoShareFrom)
            {
                var decay = Complex.Exp(-w[lane]);
                shares[lane] = PoleShare(w[lane]);
                excess[lane] = decay / (1 - decay);
            }
        }

        _doublings[0] = Complex4.From(excess);
        for (var bit = 0; bit < BitOperations.Log2((uint)largest); bit++)
        {
            _doublings[bit + 1] = _doublings[bit] * 2 + _doublings[bit] * _doublings[bit];
        }

        _poleShare = Complex4.From(shares);
        _offset = Complex4.Dot(Coefficients[MostSummed], _inversePowers) - _poleShare * PowerLessOne(MostSummed);
        _offset -= Tail(MostSummed);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Complex4 Tail(double n)
    {
        Complex4 sum = default;
        for (var index = TailTerms - 1; index >= 0; index--)
        {
            sum = (sum + _tail[index]) * n;
        }

        return sum;
    }

    // qⁿ − 1, from the doublings of the bits that are set in n. Each n &= n − 1 clears the lowest of them.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Complex4 PowerLessOne(int n)
    {
        var excess = _doublings[BitOperations.TrailingZeroCount(n)];
        while ((n &= n - 1) != 0)
        {
            var factor = _doublings[BitOperations.TrailingZeroCount(n)];
            excess = excess + factor + excess * factor;
        }

        return excess;
    }
}
