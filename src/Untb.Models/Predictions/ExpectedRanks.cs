using Untb.Models.Numerics;

namespace Untb.Models.Predictions;

/// <summary>
/// The exact mean abundance of each rank under Ewens' formula (Hankin 2007, equation 4), in J² log J steps rather
/// than a sum over partitions. The r-th species has at least k individuals when at least r species do, and that chance
/// follows by removing the species of one individual at a time. Every term is positive, so tiny means stay accurate.
/// </summary>
public static class ExpectedRanks
{
    private const double Negligible = 1e-40;
    private const int Strands = 16;

    /// <summary>The means from rank 1 on, until they fall below 10⁻⁴⁰.</summary>
    public static IReadOnlyList<double> Of(int size, double theta, IParallelLoop? loop = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(size);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(theta);
        var logWeights = new double[size + 1];
        for (var n = 1; n <= size; n++)
        {
            logWeights[n] = logWeights[n - 1] + Precise.Log1P(theta / n);
        }

        // Fixed strands, added in order, so that the cores cannot change a digit. Rounds let the caller interrupt.
        var strands = Enumerable.Range(0, Strands).Select(_ => new Strand(size, theta, logWeights)).ToList();
        for (var first = 1; first <= size; first += Strands)
        {
            (loop ?? ParallelLoop.Sequential).For(Math.Min(Strands, size + 1 - first), index =>
                strands[index].Add(first + index)
            );
        }

        return
        [
            .. Enumerable
                .Range(0, size)
                .Select(rank => strands.Sum(strand => strand.Means[rank]))
                .TakeWhile(mean => mean > 0),
        ];
    }

    private sealed class Strand(int size, double theta, double[] logWeights)
    {
        private readonly double[] _atLeast = new double[size + 1];
        private double[] _fewer = new double[size + 1],
            _current = new double[size + 1];

        public double[] Means { get; } = new double[size];

        // After removing one species from n + 1 individuals, _current[n] is the chance that `rank` species of at
        // least k remain, and _fewer[n] the same for one less. _atLeast[n] is the chance that the one removed has k.
        public void Add(int k)
        {
            for (var n = k; n <= size; n++)
            {
                _atLeast[n] = Math.Exp(logWeights[n - k] - logWeights[n - 1]);
            }

            Array.Fill(_fewer, 1);
            for (var rank = 1; rank * k <= size; rank++)
            {
                Array.Clear(_current, 0, rank * k);
                double chance = 0;
                for (var n = rank * k; n <= size; n++)
                {
                    var gain = _atLeast[n] * Math.Max(0, _fewer[n - k] - _current[n - k]);
                    chance = _current[n - 1] + gain;
                    _current[n] = _current[n - 1] + gain * theta / (theta + n);
                }

                if (chance < Negligible)
                {
                    return;
                }

                Means[rank - 1] += chance;
                (_fewer, _current) = (_current, _fewer);
            }
        }
    }
}
