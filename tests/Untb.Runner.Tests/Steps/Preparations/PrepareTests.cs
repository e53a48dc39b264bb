using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Untb.Runner.Tests;

public class PrepareTests : Sandbox
{
    private const string Wood = "site,ash,oak,yew,elm\nnorth,50,30,15,5\nsouth,10,60,0,1\ntiny,1,2,0,0\n";

    private const string Survey = """
        untb: 1
        grid: {n: [30, 2000]}
        model: {type: hl, size: 2000, gamma: 0.9, m: 0.05}
        metacommunity: {type: logseries, theta: 20}
        replicates: 30
        prepare: [{subsample: {size: $n}}]
        analyses: [summary]
        tests: {dominance: {bootstrap: 100}}
        """;

    [Fact]
    public void The_tests_see_only_the_subsample_and_the_answer_says_so()
    {
        Run(Survey).Succeeds("each sample was replaced by a random subsample of 30 to 2,000 individuals");
        Assert.Equal(Column("summary", "n"), Column("summary", "individuals"));
        var power = Column("power", "power");
        Assert.True(power[0] < 0.5 && power[1] > 0.9, $"{power[0]} and {power[1]}");

        // Counting everyone changes nothing.
        var whole = Table("dominance").Rows.Skip(30).Select(row => row["p_value"]).ToList();
        Run(Survey, "--set", "prepare=null", "--set", "grid=null").Succeeds();
        Assert.Equal(whole, Table("dominance").Rows.Select(row => row["p_value"]));
    }

    [Fact]
    public void Another_size_simulates_nothing_again()
    {
        Run(Survey).Succeeds();
        var plan = On(Survey, "plan", "--set", "grid.n=[50]", "--format", "csv").Succeeds().Output;
        Assert.Contains("spec,hl,0,3,", plan);
        Assert.Contains("spec,prepare.subsample,3,0,", plan);
    }

    // Hurlbert's (1971) expectation, and its kin for the other schemes, within 4.4 standard errors.
    [Theory]
    [InlineData("size: 20")]
    [InlineData("size: 20, replace: true")]
    [InlineData("share: 0.2")]
    public void A_subsample_has_the_expected_richness(string scheme)
    {
        int[] counts = [50, 30, 15, 3, 1, 1];
        double Missed(int count) =>
            scheme switch
            {
                "size: 20" => SpecialFunctions.Binomial(100 - count, 20) / SpecialFunctions.Binomial(100, 20),
                "share: 0.2" => Math.Pow(0.8, count),
                _ => Math.Pow(1 - count / 100.0, 20),
            };
        Write("wood.txt", string.Join('\n', counts));
        Run($"untb: 1\ndata: wood.txt\nprepare: {{subsample: {{{scheme}, draws: 4000}}}}").Succeeds();
        var richness = Column("summary", "richness");
        var error = richness.StandardDeviation() / Math.Sqrt(richness.Count);
        Assert.Equal(counts.Sum(count => 1 - Missed(count)), richness.Average(), 4.4 * error);
        Assert.All(Table("summary").Rows, row => Assert.True(row["top_species"].IsMissing));
    }

    [Fact]
    public void Steps_apply_in_order_and_a_sample_that_is_too_small_is_named()
    {
        const string Spec = "untb: 1\ndata: wood.csv\nanalyses: [abundances, summary]\nprepare: ";
        Write("wood.csv", Wood);
        Run(Spec + "[{subsample: {size: 40}}, pool]").Succeeds("left out 1 sample of under 40 individuals: tiny");
        Assert.Equal([80], Column("summary", "individuals"));
        Run(Spec + "[pool, {subsample: {size: 174}}]").Succeeds("were pooled, and then each sample was replaced");
        Assert.Equal(
            ["all oak 92", "all ash 61", "all yew 15", "all elm 6"],
            Table("abundances").Rows.Select(row => $"{row["sample"]} {row["species"]} {row["abundance"]}")
        );
        Run(Spec + "[pool, {subsample: {size: 174}}]", "--set", "prepare.subsample.size=9").Succeeds();
        Assert.Equal([9], Column("summary", "individuals"));
    }

    [Fact]
    public void Draws_of_a_census_give_a_power_and_their_label_keeps_its_name()
    {
        const string Spec = """
            untb: 1
            data: wood.csv
            prepare: [pool, {subsample: {size: 50, draws: 4}}]
            tests: {dominance: {bootstrap: 40, keep_replicates: true, stop_early: false}}
            expect: {table: dominance_replicates, where: {draw: 4}, column: draw_, aggregate: max, equals: 40}
            """;
        Write("wood.csv", Wood);
        Run(Spec).Succeeds("of 4 subsamples");
        Assert.Equal([1, 2, 3, 4], Column("dominance", "draw"));
        Assert.Equal([4], Column("power", "replicates"));
    }

    [Fact]
    public void A_calibration_meets_its_targets_in_the_subsample()
    {
        const string Spec = """
            untb: 1
            model: {type: hl, size: 3000, gamma: 0.1, m: fit}
            metacommunity: {type: even, species: fit}
            targets: {richness: 30, shannon: 3.1, replicates: 100}
            prepare: {subsample: {size: 150}}
            replicates: 200
            expect:
              - {table: summary, column: individuals, equals: 150}
              - {table: summary, column: richness, aggregate: mean, near: 30, within: 1.5}
              - {table: summary, column: shannon, aggregate: mean, near: 3.1, within: 0.06}
            """;
        Run(Spec).Succeeds();
        On(Spec, "check", "--set", "targets.richness=200").IsRefused("cannot be found among 150 individuals");
    }

    [Theory]
    [InlineData("[subsample]", "prepare.subsample: give either size or share")]
    [InlineData("{subsample: {size: 51}}", "prepare.subsample.size is 51, but no sample has more than 50 individuals")]
    [InlineData("[subsampel]", "did you mean 'subsample'?")]
    [InlineData("{subsample: {size: 9, draws: 2}}", "draws is for a census; a model's survey is repeated by")]
    public void A_slip_is_refused(string prepare, string message) =>
        On($"{Neutral}prepare: {prepare}", "check").IsRefused(message);

    [Fact]
    public void The_analysis_of_the_same_name_says_that_the_test_saw_everyone() =>
        Run(Neutral + "tests: [neutrality]", "--set", "analyses={subsample: {size: 10}}")
            .Succeeds("the tests saw the whole samples", "They were not what was tested.");

    [Fact]
    public void Samples_that_could_not_be_tested_are_counted_beside_the_power()
    {
        var run = Run(Survey, "--set", "grid.n=[3]").Succeeds();
        var untested = Table("dominance").Rows.Count(row => row["status"] != "ok");
        run.Succeeds($"Of 30 samples, some could not be tested: {untested} (", "counted as not rejected");
    }

    // Without replacement a subsample of a neutral community is neutral, with the same θ and I.
    [Fact]
    public void A_subsample_keeps_its_immigrants_but_not_its_m()
    {
        const string Spec = """
            untb: 1
            model: {type: neutral, size: 2000, immigrants: 20}
            metacommunity: {type: logseries, theta: 30}
            replicates: 40
            prepare: {subsample: {size: 200}}

            """;
        Run(Spec + "tests: {neutrality: {theta: 30, immigrants: 20, bootstrap: 100}}").Succeeds();

        // Of 40 tests at the 5% level, more than 10 reject about once in 100,000 times.
        Assert.InRange(Column("power", "rejections")[0], 0, 10);
        On(Spec + "tests: {neutrality: {theta: 30, m: 0.01}}", "check").Succeeds("give its I as immigrants");
    }
}
