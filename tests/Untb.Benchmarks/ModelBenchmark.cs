using Untb.Models.Distributions;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Models.Predictions;
using Untb.Models.Randomness;
using Untb.Models.Tests.Reference;

namespace Untb.Benchmarks;

internal sealed class ModelBenchmark : IBenchmark
{
    public string Name => "models";

    public void Run(Scorecard scorecard)
    {
        var (random, even) = (new RandomSource(1), Metacommunity.Even(200));
        foreach (
            var (name, create) in new (string, Func<int, WrightFisherModel>)[]
            {
                ("pc", size => new PigolottiCencini(even, 1, 0.1, size)),
                ("if", size => new IntrinsicFitness(even, 1e-4, 0.1, size)),
            }
        )
        {
            double Seconds(int size) => Timing.BestSeconds(3, () => create(size).Run(random, generations: 5000));
            scorecard.AtMost(
                $"{name}: a generation of 200 species, J = 2,000,000 against 20,000",
                Seconds(2_000_000) / Seconds(20_000),
                "times",
                2
            );
        }

        // Ten relaxation times of J/(2m) events, of which a fiftieth is timed.
        const int Size = 20_000,
            Events = 1_000_000_000,
            Timed = Events / 50;
        static void Sample(int count)
        {
            for (var seed = 0; seed < count; seed++)
            {
                new HaegemanLoreau(Metacommunity.Even(2000), 0.5, 1e-4, Size).Sample(new RandomSource(seed));
            }
        }

        var direct = Timing.BestSeconds(3, () => Sample(20)) / 20;
        scorecard.Note("hl: a sample at J = 20,000, m = 1e-4", direct * 1e3, "ms");
        scorecard.AtLeast(
            "against 10⁹ events one by one",
            Timing.Seconds(() => PlainHaegemanLoreau.Run(2000, 0.5, 1e-4, Size, Timed, random))
                * Events
                / Timed
                / direct,
            "times",
            100
        );

        var system = new MslSystem([.. Enumerable.Repeat(20, 200)], random);
        scorecard.AtLeast(
            "msl: events a second, one core",
            200_000.0 * MslSystem.CycleEvents / Timing.BestSeconds(3, () => system.Advance(200_000)) / 1e6,
            "million",
            30
        );
        scorecard.Note(
            "a metacommunity of 5 million individuals",
            Timing.BestSeconds(3, () => Metacommunity.LogSeries(50, 5_000_000).Realise(random).RevealAll()) * 1e3,
            "ms"
        );
        scorecard.Note(
            "exact expected ranks at J = 1,000",
            Timing.BestSeconds(3, () => ExpectedRanks.Of(1000, 20)) * 1e3,
            "ms"
        );

        using var bench = new Workbench();
        bench.Write(
            "surveys.csv",
            Enumerable
                .Range(0, 100_000)
                .Select(row => $"{row / 100},sp{row % 100},{new LogSeries(100).Sample(random)}")
                .Prepend("site,species,count")
        );
        scorecard.Note(
            "the metastudy of 1,000 surveys, whole process",
            bench
                .RunProcess("run", bench.Write("meta.yaml", ["untb: 1", "data: surveys.csv", "analyses: [metastudy]"]))
                .Seconds,
            "s"
        );
    }
}
