using System.Numerics;
using System.Runtime.Intrinsics;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// Pₙ(1/w) = Σₐ T(n, a) w⁻ᵃ, whose terms count the ways for n individuals to descend from a immigrants, at four
/// complex w and at a cost that does not grow with n. Up to n = 32 it is summed. Beyond, with q = 1/(1 − e⁻ʷ),
/// Pₙ − P₃₂ = qⁿ − q³² + ∫ ((1 + eˢ)⁻³² − (1 + eˢ)⁻ⁿ) / ((s + w)² + π²) ds, by the trapezoid rule, to 10⁻¹¹.
/// docs/likelihood.md has the derivation.
/// </summary>
internal sealed class AncestorPolynomials
{
    /// <summary>The most weights that any n needs.</summary>
    public const int MostWeights = 140;

    /// <summary>Once n ln q passes this, Pₙ is qⁿ to the last digit.</summary>
    public const double PurePowerFrom = 36;

    private const int Summed = 32;
    private const double Spacing = 0.35,
        FirstNode = 0.7,
        TailLength = 25;

    private static readonly double[][] Coefficients = BuildCoefficients();

    private static readonly double[] Rates =
    [
        .. Enumerable.Range(0, MostWeights).Select(k => Precise.Log1PExp(FirstNode - k * Spacing)),
    ];

    private static readonly double[] Baseline = [.. Rates.Select(rate => Precise.ExpM1(-Summed * rate))];

    private readonly Complex4[] _inversePowers = new Complex4[Summed];
    private readonly Complex4[] _kernel = new Complex4[MostWeights];

    // q^(2^bit) − 1, since q itself rounds to 1 while qⁿ still matters.
    private readonly Complex4[] _doublings = new Complex4[31];
    private Complex4 _poleShare,
        _offset;

    /// <summary>ln q, which keeps its accuracy for w near 0 and for large w.</summary>
    public static Complex LogQ(Complex w)
    {
        var (decay, (sin, cos)) = (Math.Exp(-w.Real), Math.SinCos(w.Imaginary));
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
    public static ReadOnlySpan<double> Weights(int n, Span<double> space)
    {
        if (n <= Summed)
        {
            return Coefficients[n];
        }

        var weights = space[..WeightCount(n)];
        for (var k = 0; k < weights.Length; k++)
        {
            weights[k] = Spacing * (Baseline[k] - Precise.ExpM1(-n * Rates[k]));
        }

        return weights;
    }

    /// <summary>Moves to four points with Im w ≥ 0, ready for abundances up to <paramref name="largest"/>.</summary>
    public AncestorPolynomials MoveTo(Complex4 w, int largest)
    {
        var inverse = _inversePowers[0] = w.Reciprocal();
        for (var a = 1; a < Summed; a++)
        {
            // An odd n has a padding coefficient of 0, which must not meet an overflowed power.
            _inversePowers[a] = a < largest ? _inversePowers[a - 1] * inverse : default;
        }

        if (largest > Summed)
        {
            PrepareIntegral(w, largest);
        }

        return this;
    }

    /// <summary>Pₙ at the four points, for an n that is not a pure power.</summary>
    public Complex4 Evaluate(int n, ReadOnlySpan<double> weights) =>
        n <= Summed
            ? Complex4.Dot(weights, _inversePowers)
            : _offset + _poleShare * PowerLessOne(n) + Complex4.Dot(weights, _kernel);

    private static int WeightCount(int n) => ((int)((FirstNode + Math.Log(n) + TailLength) / Spacing) + 2) & ~1;

    private static double[][] BuildCoefficients()
    {
        var rows = new double[Summed + 1][];
        for (var n = 1; n <= Summed; n++)
        {
            rows[n] = new double[(n + 1) & ~1];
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
        if (w.Imaginary < Math.PI / 2)
        {
            return 1;
        }

        var pole = new Complex(-w.Real - FirstNode, Math.PI - w.Imaginary);
        return 1 / (1 - Complex.Exp(Complex.ImaginaryOne * (Math.Tau / Spacing) * pole));
    }

    private void PrepareIntegral(Complex4 w, int largest)
    {
        var rest = Vector256.Create(Math.PI * Math.PI) - w.Im * w.Im;
        for (int k = 0, count = WeightCount(largest); k < count; k++)
        {
            var shifted = w.Re + Vector256.Create(FirstNode - k * Spacing);
            _kernel[k] = new Complex4(shifted * shifted + rest, shifted * w.Im * 2).Reciprocal();
        }

        Span<Complex> shares = stackalloc Complex[Complex4.Lanes],
            excess = stackalloc Complex[Complex4.Lanes];
        for (var lane = 0; lane < Complex4.Lanes; lane++)
        {
            var decay = Complex.Exp(-w[lane]);
            (shares[lane], excess[lane]) =
                w.Im[lane] < 1.5 * Math.PI ? (PoleShare(w[lane]), decay / (1 - decay)) : (0, 0);
        }

        _doublings[0] = Complex4.From(excess);
        for (var bit = 0; bit < BitOperations.Log2((uint)largest); bit++)
        {
            _doublings[bit + 1] = _doublings[bit] * 2 + _doublings[bit] * _doublings[bit];
        }

        _poleShare = Complex4.From(shares);
        _offset = Complex4.Dot(Coefficients[Summed], _inversePowers) - _poleShare * PowerLessOne(Summed);
    }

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
