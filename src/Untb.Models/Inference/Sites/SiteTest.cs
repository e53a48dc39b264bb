using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// Tests whether a whole table could come from one neutral metacommunity, by drawing tables at its fit. It asks
/// whether the common species differ too much between samples, and whether the samples fall into kinds.
/// </summary>
public static class SiteTest
{
    // Discrete tables tie often, and rounding must not break a tie.
    private const double Tie = 1e-9;

    /// <summary>Tests a table of two samples or more.</summary>
    /// <param name="table">The samples.</param>
    /// <param name="fit">Their fit.</param>
    /// <param name="bootstrap">The number of neutral tables.</param>
    /// <param name="random">The stream from which each gets its own.</param>
    /// <param name="loop">Spreads them over cores.</param>
    public static SiteTestResult Run(
        SiteTable table,
        MultiSampleFit fit,
        int bootstrap,
        RandomSource random,
        IParallelLoop? loop = null
    )
    {
        var samples = table.Sizes.Count(size => size > 0);
        ArgumentOutOfRangeException.ThrowIfLessThan(samples, 2, nameof(table));
        ArgumentOutOfRangeException.ThrowIfLessThan(bootstrap, 1);
        var turnovers = new double[bootstrap];
        var axes = new double[bootstrap];
        (loop ?? ParallelLoop.Sequential).For(bootstrap, index =>
        {
            var replicate = MultiSampleSampler.Sample(fit.Theta, fit.Immigrants, table.Sizes, random.Fork(index));
            turnovers[index] = SiteContrasts.Turnover(replicate);
            axes[index] = SiteContrasts.FirstAxis(replicate);
        });

        // Two samples have but one axis.
        var axis = samples > 2 ? Judge(SiteContrasts.FirstAxis(table), axes) : null;
        return new SiteTestResult(Judge(SiteContrasts.Turnover(table), turnovers), axis);
    }

    private static SiteStatistic Judge(double observed, double[] replicates)
    {
        var asHigh = replicates.Count(each => each >= observed - Tie);
        return new SiteStatistic(observed, replicates.Average(), (1.0 + asHigh) / (1 + replicates.Length));
    }
}
