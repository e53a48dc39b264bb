using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Predictions;

/// <summary>The spread of each rank's abundance among neutral samples.</summary>
internal static class RankEnvelope
{
    /// <summary>Neutral samples of one size at θ and m, each from a stream of its own.</summary>
    public static Community[] Draw(double theta, double m, int size, int count, RandomSource random, IParallelLoop loop)
    {
        var samples = new Community[count];
        loop.For(count, index => samples[index] = NeutralSampler.Sample(theta, m, size, random.Fork(index)));
        return samples;
    }

    /// <summary>The central 95% of the abundances at a rank, from 0. A sample with too few species has 0.</summary>
    public static Interval At(int rank, IEnumerable<Community> samples) =>
        Interval.Central(samples.Select(sample => rank < sample.Richness ? sample.Abundances[rank] : 0.0));
}
