using Untb.Models.Inference;
using Untb.Models.Numerics;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;

namespace Untb.Models.Tests;

public sealed class FluctuationTests
{
    private const int Series = 400;

    // 7%, and two standard errors of it.
    private const double MostFalseAlarms = 0.096;

    private static readonly PlainSeries Wood = new(2000, 10, 0.05, 0.2, 4);

    private static readonly Dictionary<string, PlainSeries> Neutral = new()
    {
        ["full"] = Wood,
        ["samples"] = Wood with { Samples = [300] },
        ["unequal"] = Wood with { Samples = [100, 900, 250] },
        ["clumps"] = Wood with { Samples = [600], Clump = 3 },
        ["even pool"] = Wood with { EvenSpecies = 40, Samples = [200] },
    };

    public static TheoryData<string> Designs => [.. Neutral.Keys];

    [Theory]
    [MemberData(nameof(Designs))]
    public void Drift_is_rarely_rejected_and_rarely_flagged_at_any_abundance(string design)
    {
        var audit = new FluctuationAudit(Neutral[design], Series);
        Assert.InRange(audit.Rejected(), 0, MostFalseAlarms);

        var (byClass, anyFlagged) = audit.Flags();
        Assert.InRange(anyFlagged, 0, MostFalseAlarms);
        Assert.All(byClass.Where(each => each.Changes > 0), each =>
            Assert.InRange(each.Below, 0, (0.05 * each.Changes) + (3 * Math.Sqrt(0.05 * each.Changes)))
        );
    }

    [Fact]
    public void Tags_keep_the_level_and_add_power()
    {
        Assert.InRange(new FluctuationAudit(Wood, Series).Rejected(usesTags: true), 0.01, MostFalseAlarms);

        var rival = new FluctuationAudit(Wood with { Theta = 5, Size = 600, Environment = 0.45 }, Series);
        Assert.InRange(rival.Rejected(usesTags: true) - rival.Rejected(), 0.1, 1);
    }

    [SharedFact]
    public void Its_power_is_no_lower_than_the_references()
    {
        var lines = File.ReadLines(Repository.Shared("reference/fluctuation-simulations.csv")).Skip(1);
        var rivals = lines.Select(line => line.Split(',')).Where(cells => cells[7] != "0" || cells[8] != "0").ToList();
        Assert.Equal(4, rivals.Count);
        foreach (var cells in rivals)
        {
            double Cell(int column) => double.Parse(cells[column]);
            var design = new PlainSeries((int)Cell(0), Cell(1), Cell(2), Cell(3), (int)Cell(4))
            {
                Samples = cells[5].Length == 0 ? [] : [(int)Cell(5)],
                Environment = Cell(7),
                Selection = Cell(8),
            };

            // One series of these 50 may go either way.
            Assert.InRange(new FluctuationAudit(design, 50).Rejected(), (Cell(10) / Cell(9)) - 0.02, 1);
        }
    }

    [Fact]
    public void A_species_that_crashes_has_the_smallest_p_value()
    {
        var (counts, _) = Wood.Run(new Random(1));
        var commonest = Array.IndexOf(counts[2], counts[2].Max());
        counts[3][commonest] /= 4;

        var result = new FluctuationTest().Run(counts, null, new RandomSource(1))!;
        var first = result.Changes.MinBy(change => change.PValue);
        Assert.Equal((commonest, 2, 3), (first.Species, first.From, first.To));
        Assert.True(first.Deviate < 0);
    }

    [Fact]
    public void Neither_the_cores_nor_stopping_early_change_a_decision()
    {
        var test = new FluctuationTest { Bootstrap = 2500 };
        var decisions = Enumerable
            .Range(0, 12)
            .Select(seed =>
            {
                var (counts, survivors) = (Wood with { Environment = 0.03 * seed }).Run(new Random(seed));
                var full = test.Run(counts, survivors, new RandomSource(seed))!;
                var parallel = test.Run(counts, survivors, new RandomSource(seed), new Backwards())!;
                var early = (test with { StopEarly = true }).Run(counts, survivors, new RandomSource(seed))!;
                Assert.Equal(full.PValue, parallel.PValue);
                Assert.Equal(full.PValue < 0.05, early.PValue < 0.05);
                return (IsRejected: full.PValue < 0.05, early.Replicates);
            })
            .ToList();
        Assert.Contains((true, 2500), decisions);
        Assert.Contains((false, 200), decisions);
    }

    [Theory]
    [InlineData(new[] { 5, 9, 2 }, new[] { 10, 18, 4 })]
    [InlineData(new[] { 50, 9, 0 }, new[] { 10, 80, 1 })]
    [InlineData(new[] { 7, 0, 0 }, new[] { 3, 0, 0 })]
    public void Unchanged_shares_or_two_species_allow_no_test(int[] earlier, int[] later) =>
        Assert.Null(new FluctuationTest().Run([earlier, later], null, new RandomSource(1)));

    [Fact]
    public void Any_small_series_gets_finite_answers()
    {
        var random = new Random(3);
        int[] Census(int most) => [1, .. Enumerable.Range(0, 5).Select(_ => random.Next(2) * random.Next(most))];
        var results = Enumerable
            .Range(0, 300)
            .Select(trial => Enumerable.Range(0, 3).Select(_ => Census(1 << random.Next(1, 1 + (trial % 28)))).ToList())
            .Select(counts => new FluctuationTest { Bootstrap = 20 }.Run(counts, [0, 1, 1], new RandomSource(1)))
            .OfType<FluctuationResult>()
            .ToList();
        Assert.InRange(results.Count, 150, 300);
        Assert.All(results, result =>
            Assert.True(double.IsFinite(result.Excess.Replicates.Sum() + result.Excess.Statistic))
        );
        Assert.All(results.SelectMany(result => result.Changes), change => Assert.InRange(change.PValue, 1e-14, 1));
    }

    private sealed class Backwards : IParallelLoop
    {
        public void For(int count, Action<int> body) => Parallel.For(0, count, index => body(count - 1 - index));
    }
}
