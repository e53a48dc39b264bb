namespace Untb.Runner.Tests;

public class GivenValuesTests : Sandbox
{
    [Fact]
    public void A_census_suits_its_published_values_and_not_others()
    {
        string[] test = ["test", Bci, "--pool", "--bootstrap", "200"];

        // Volkov et al. (2003) give θ = 47.226 and m = 0.1.
        Untb([.. test, "--theta", "47.226", "--m", "0.1"])
            .Succeeds("No departure from the neutral model at the given values (θ = 47.23, m = 0.1) was found");
        var far = Untb([.. test, "--theta", "200", "--m", "0.1"]).Succeeds("either those values are wrong for it");
        Assert.DoesNotContain("Differences in fitness", far.Output);
        Untb([.. test, "--theta", "50"]).IsRefused("--theta: theta needs m too");
    }

    [Fact]
    public void The_likelihood_ratio_is_that_of_the_likelihoods()
    {
        const string Rest = """
            analyses: {likelihood: {theta: 40, m: 0.2}, etienne: {surface: false}}
            tests: {neutrality: {theta: 40, m: 0.2, bootstrap: 50}}
            """;
        Run($"untb: 1\ndata: {{file: '{Bci}', pool: true}}\n{Rest}").Succeeds();
        var gain = Column("etienne", "log_likelihood")[0] - Column("likelihood", "log_likelihood")[0];
        Assert.Equal(2 * gain, Column("neutrality", "likelihood_ratio")[0], 1e-5);
        Assert.True(File.Exists(In("results/spec/figures/bootstrap_ratio.svg")));
    }

    [Fact]
    public void A_grid_of_values_gives_the_power_to_tell_them_from_the_truth()
    {
        const string Rest = "grid: {t: [5, 100]}\ntests: {neutrality: {theta: $t, m: 0.5, bootstrap: 100}}";
        Run(Neutral + Rest, "--set", "replicates=40").Succeeds();

        // Of 40 tests at the 5% level, more than 10 reject about once in 100,000 times.
        Assert.InRange(Column("power", "rejections")[0], 0, 10);
        Assert.InRange(Column("power", "rejections")[1], 30, 40);
    }
}
