using Untb.Models.Dynamics;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class NeutralSamplerTests
{
    [Theory]
    [InlineData(9, 3, 0.2)]
    [InlineData(9, 0.7, 1)]
    [InlineData(12, 50, 0.05)]
    public void The_neutral_sampler_gives_each_partition_its_probability(int size, double theta, double m) =>
        AssertFollows(
            Samples
                .Partitions(size)
                .ToDictionary(Samples.Key, community => Math.Exp(new PlainEtienne(community).LogLikelihood(theta, m))),
            Draw(100_000, random => Samples.Key(NeutralSampler.Sample(theta, m, size, random)))
        );
}
