using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Untb.Models.Numerics;

/// <summary>
/// Four complex numbers side by side. Lanes never mix, so results are the same whatever vectors the processor has.
/// </summary>
internal readonly record struct Complex4(Vector256<double> Re, Vector256<double> Im)
{
    public const int Lanes = 4;

    public static Complex4 One => new(Vector256<double>.One, Vector256<double>.Zero);

    public Complex this[int lane] => new(Re[lane], Im[lane]);

    public static Complex4 From(ReadOnlySpan<Complex> lanes) =>
        new(
            Vector256.Create(lanes[0].Real, lanes[1].Real, lanes[2].Real, lanes[3].Real),
            Vector256.Create(lanes[0].Imaginary, lanes[1].Imaginary, lanes[2].Imaginary, lanes[3].Imaginary)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex4 operator +(Complex4 a, Complex4 b) => new(a.Re + b.Re, a.Im + b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex4 operator -(Complex4 a, Complex4 b) => new(a.Re - b.Re, a.Im - b.Im);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex4 operator *(Complex4 a, double b) => new(a.Re * b, a.Im * b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex4 operator *(Complex4 a, Complex4 b) =>
        new(a.Re * b.Re - a.Im * b.Im, a.Re * b.Im + a.Im * b.Re);

    /// <summary>Σ weights[k]·terms[k], for an even number of weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex4 Dot(ReadOnlySpan<double> weights, ReadOnlySpan<Complex4> terms)
    {
        Vector256<double> evenRe = default,
            evenIm = default,
            oddRe = default,
            oddIm = default;
        terms = terms[..weights.Length];
        for (var k = 1; k < weights.Length; k += 2)
        {
            Vector256<double> even = Vector256.Create(weights[k - 1]),
                odd = Vector256.Create(weights[k]);
            evenRe = Vector256.FusedMultiplyAdd(even, terms[k - 1].Re, evenRe);
            evenIm = Vector256.FusedMultiplyAdd(even, terms[k - 1].Im, evenIm);
            oddRe = Vector256.FusedMultiplyAdd(odd, terms[k].Re, oddRe);
            oddIm = Vector256.FusedMultiplyAdd(odd, terms[k].Im, oddIm);
        }

        return new(evenRe + oddRe, evenIm + oddIm);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complex4 Reciprocal()
    {
        var scale = Vector256<double>.One / (Re * Re + Im * Im);
        return new(Re * scale, -Im * scale);
    }

    /// <summary>This times a whole power of <paramref name="factor"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Complex4 TimesPower(Complex4 factor, int power)
    {
        var product = this;
        for (; power > 1; power >>= 1, factor *= factor)
        {
            product = (power & 1) == 1 ? product * factor : product;
        }

        return product * factor;
    }
}
