using System.Runtime.CompilerServices;

namespace Untb.Models.Randomness;

internal static partial class Variates
{
    // The ziggurat of Marsaglia and Tsang (2000): 256 layers of equal area, the lowest holding the tail.
    private const int Layers = 256;
    private const double TailStart = 3.6541528853610088,
        LayerArea = 0.004928673233974658;

    private static readonly double[] LayerWidths = BuildLayers();

    /// <summary>Standard normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NextNormal(this RandomSource random)
    {
        var bits = random.NextBits();
        var layer = (int)(bits & (Layers - 1));
        var x = ((long)bits >> 11) * (1.0 / (1L << 52)) * LayerWidths[layer];
        return Math.Abs(x) < LayerWidths[layer + 1] ? x : NormalAtEdge(random, layer, x);
    }

    private static double NormalAtEdge(RandomSource random, int layer, double x)
    {
        if (layer > 0)
        {
            double low = Bell(LayerWidths[layer]),
                high = Bell(LayerWidths[layer + 1]);
            return low + random.NextDouble() * (high - low) < Bell(x) ? x : random.NextNormal();
        }

        while (true)
        {
            var excess = random.NextExponential() / TailStart;
            if (2 * random.NextExponential() > excess * excess)
            {
                return Math.CopySign(TailStart + excess, x);
            }
        }
    }

    private static double Bell(double x) => Math.Exp(-0.5 * x * x);

    private static double[] BuildLayers()
    {
        var widths = new double[Layers + 1];
        (widths[0], widths[1]) = (LayerArea / Bell(TailStart), TailStart);
        for (var layer = 2; layer < Layers; layer++)
        {
            widths[layer] = Math.Sqrt(-2 * Math.Log(LayerArea / widths[layer - 1] + Bell(widths[layer - 1])));
        }

        return widths;
    }
}
