using System.Runtime.CompilerServices;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>Draws one species' later count, from a table or from a beta law.</summary>
/// <param name="count">What is added to the table's outcome, or multiplied by the beta variate.</param>
/// <param name="table">Used if the shapes are 0.</param>
/// <param name="shapes">Those of the beta law.</param>
internal readonly struct SplitSampler(double count, AliasTable table, (double Later, double Earlier) shapes)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Draw(RandomSource random) =>
        shapes.Later == 0 ? count + table.Draw(random) : count * random.NextBeta(shapes.Later, shapes.Earlier);
}
