using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Untb.Models.Numerics;

internal static class Vectors
{
    /// <summary>Σ aᵢbᵢ, in four lanes and a fixed order, so that it is the same on every processor.</summary>
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var left = MemoryMarshal.Cast<double, Vector256<double>>(a);
        var right = MemoryMarshal.Cast<double, Vector256<double>>(b)[..left.Length];
        var lanes = Vector256<double>.Zero;
        for (var index = 0; index < left.Length; index++)
        {
            lanes += left[index] * right[index];
        }

        var sum = lanes[0] + lanes[1] + lanes[2] + lanes[3];
        for (var index = 4 * left.Length; index < a.Length; index++)
        {
            sum += a[index] * b[index];
        }

        return sum;
    }
}
