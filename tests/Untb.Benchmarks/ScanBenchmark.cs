using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;

namespace Untb.Benchmarks;

/// <summary>The scan's error bound is measured, not proved. Run this after any change to the fit.</summary>
internal sealed class ScanBenchmark : IBenchmark
{
    private const int SamplesOfEachShape = 20_000;

    public string Name => "scan";

    public void Run(Scorecard scorecard)
    {
        foreach (var (index, shape) in ScanAudit.Shapes.Index())
        {
            var streams = new RandomSource(index);
            var worst = ParallelEnumerable
                .Range(0, SamplesOfEachShape)
                .Select(sample => ScanAudit.Of(shape, streams.Fork(sample)))
                .Aggregate(ScanAudit.Worst);
            scorecard.AtMost($"{SamplesOfEachShape:n0} {shape} samples: heights", worst.HeightShare, "of bound", 1);
            scorecard.AtMost("slopes", worst.SlopeShare, "of bound", 1);
            scorecard.AtMost("the fit's shortfall", worst.Shortfall * 1e6, "millionths", 1);
        }
    }
}
