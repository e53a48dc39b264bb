using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Models.Tests.Reference;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class DriftTests
{
    // With speciation, one death at a time gives Ewens' formula at θ = (J − 1)ν/(1 − ν).
    [Theory]
    [InlineData(0.2, null, 1.75, 1)]
    [InlineData(0.3, 4.0, 4, 0.3)]
    public void Drift_settles_to_the_sampling_formula(double chance, double? poolTheta, double theta, double m) =>
        AssertFollows(
            Samples
                .Partitions(8)
                .ToDictionary(Samples.Key, community => Math.Exp(new PlainEtienne(community).LogLikelihood(theta, m))),
            Draw(20_000, random =>
            {
                var drift = new Drift(
                    new Community(8),
                    chance,
                    poolTheta is { } own ? Metacommunity.LogSeries(own) : null,
                    random
                );
                drift.Advance(600, deaths: 1);
                return Samples.Key(new Community([.. drift.Abundances().Select(each => each.Value)]));
            })
        );
}
