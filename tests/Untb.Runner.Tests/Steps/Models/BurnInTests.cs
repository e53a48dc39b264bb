namespace Untb.Runner.Tests;

public class BurnInTests : Sandbox
{
    [Fact]
    public void A_short_burn_in_and_an_unstable_c_are_flagged_even_from_the_cache()
    {
        const string Slow = """
            untb: 1
            model: {type: if, size: 2000, k: 0, m: 0.01, burn_in: 30}
            metacommunity: {type: even, species: 100}
            replicates: 30
            """;
        Run(Slow).Succeeds("have not settled", "under five relaxation times");
        Run(Slow).Succeeds("have not settled", "under five relaxation times");
        Assert.DoesNotContain("warning:", Run(Slow, "--set", "model.burn_in=null").Succeeds().Errors);
        On(Sweep, "check", "--set", "metacommunity={type: even, species: 2}").Succeeds("unstable");
    }

    [Fact]
    public void A_model_is_not_blamed_for_the_cells_of_another()
    {
        const string Mixed = """
            untb: 1
            grid:
              case:
                - {name: slow, is: {type: if, size: 2000, k: 0, m: 0.01, burn_in: 30}}
                - {name: fast, is: {type: pc, size: 200, c: 0, m: 0.5}}
            model: $case.is
            metacommunity: {type: even, species: 100}
            replicates: 30
            """;
        Assert.DoesNotContain(
            "pc: the communities",
            Run(Mixed).Succeeds("if: the communities have not settled").Errors
        );
    }

    [Theory]
    [InlineData("{type: pc, size: 1e9, c: 0, m: 1e-9}\nmetacommunity: {type: even, species: 9}", "m is 1E-09")]
    [InlineData("{type: drift, size: 100, nu: 0.1, steps: 1e12}", "lower steps")]
    [InlineData("{type: msl, species: 4, abundance: 1e6, web: cyclic}", "square of the 4,000,000 individuals")]
    public void Very_long_work_is_announced(string model, string cause) =>
        On($"untb: 1\nmodel: {model}", "plan").Succeeds("will take very long", cause);
}
