using System.Runtime.CompilerServices;

namespace Untb.Models.Randomness;

/// <summary>Exact multinomial draws. Reusable, for one thread.</summary>
internal sealed class Multinomial(RandomSource random)
{
    // A chain of binomials costs about this many times as much for each class as the correction does for each draw.
    private const double BinomialCost = 4;

    // For each class, the sum of something over it and all later classes; then 0.
    private double[] _tails = [];

    /// <summary>Shares out a total in proportion to weights, of which one at least is above 0.</summary>
    public void Draw(int total, ReadOnlySpan<double> weights, Span<int> counts)
    {
        if (_tails.Length <= weights.Length)
        {
            _tails = new double[2 * weights.Length + 1];
        }

        // Summing from the end, since subtracting a dominant weight from a total would leave only rounding error.
        var tails = _tails.AsSpan(0, weights.Length + 1);
        var later = tails[^1] = 0;
        for (var index = weights.Length - 1; index >= 0; index--)
        {
            later += weights[index];
            tails[index] = later;
        }

        if (BinomialCost * weights.Length > Math.Sqrt(total) && total < int.MaxValue / 2)
        {
            ByPoissons(total, weights, tails, counts);
            return;
        }

        for (var index = 0; index < weights.Length; index++)
        {
            counts[index] = total == 0 ? 0 : random.NextBinomial(total, weights[index] / tails[index]);
            total -= counts[index];
        }
    }

    /// <summary>The last class whose tail is above a position, without a branch to mispredict.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Find(ReadOnlySpan<double> tails, double position)
    {
        var found = 0;
        for (var span = tails.Length - 1; span > 1; span -= span >> 1)
        {
            found += (span >> 1) & -Convert.ToInt32(tails[found + (span >> 1)] > position);
        }

        return found;
    }

    // Independent Poisson numbers are multinomial given their sum. That misses the total by about its square root,
    // and stays multinomial as more are drawn, or as some are taken away at random.
    private void ByPoissons(int total, ReadOnlySpan<double> weights, Span<double> tails, Span<int> counts)
    {
        var scale = total / tails[0];
        var drawn = 0;
        for (var index = 0; index < weights.Length; index++)
        {
            counts[index] = PoissonTables.Draw(random, weights[index] * scale);
            drawn += counts[index];
        }

        for (; drawn < total; drawn++)
        {
            counts[Find(tails, random.NextDouble() * tails[0])]++;
        }

        if (drawn > total)
        {
            Remove(drawn - total, tails, counts);
        }
    }

    // Each draw has a seat. A class's leavers vacate its last seats, and an empty seat is drawn again.
    private void Remove(int surplus, Span<double> tails, Span<int> counts)
    {
        var seats = 0;
        for (var index = counts.Length - 1; index >= 0; index--)
        {
            seats += counts[index];
            tails[index] = seats;
        }

        while (surplus > 0)
        {
            var seat = random.NextInt(seats);
            var index = Find(tails, seat);
            if (seat - tails[index + 1] < counts[index])
            {
                counts[index]--;
                surplus--;
            }
        }
    }
}
