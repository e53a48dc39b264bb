using System.Text.RegularExpressions;
using Untb.Runner.Contract;
using Untb.Runner.Reports;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

/// <summary>A sentence claims no more than its numbers show.</summary>
public class HeadlineTests : Sandbox
{
    private static readonly string Wood = Fixture("wood.csv");

    [Theory]
    [InlineData("rank_abundance", "", "Ewens", true)]
    [InlineData("rank_abundance", "tests: {dominance: {bootstrap: 50}}", "Etienne", true)]
    [InlineData("{rank_abundance: {fit: ewens}}", "tests: {neutrality: {bootstrap: 50}}", "Ewens", true)]
    [InlineData("{rank_abundance: {fit: etienne}}", "tests: {neutrality: {bootstrap: 50}}", "Etienne", false)]
    public void The_envelope_follows_the_tested_model_and_is_named(
        string step,
        string tests,
        string model,
        bool hasMean
    )
    {
        On($"untb: 1\ndata: {{file: {Wood}, pool: true}}\nanalyses: {step}\n{tests}", "run")
            .Succeeds($"ranks lie within the 95% envelope of {model}");
        Assert.Contains($"envelope of {model}", File.ReadAllText(In("results/spec/figures/rank_abundance.svg")));
        Assert.Equal(hasMean, Column("rank_abundance", "expected").TrueForAll(double.IsFinite));
    }

    [Fact]
    public void An_estimate_comes_with_its_interval_and_its_rival_peak() =>
        Untb("fit", Wood, "--pool")
            .Succeeds(
                "θ = 114.1 (95% interval 1.7",
                "to ∞)",
                "A second peak, at θ = 3.1",
                "0.012 lower",
                "no test of neutrality"
            );

    [Theory]
    [InlineData("etienne")]
    [InlineData("ewens")]
    [InlineData("log_series")]
    [InlineData("poisson_lognormal")]
    public void Every_fit_gives_an_interval_or_says_why_there_is_no_estimate(string model)
    {
        Untb("fit", Wood, "--pool", "--model", model).Succeeds(" interval ");
        Untb("fit", Write("ones.txt", "1\n1\n1\n"), "--model", model).Succeeds("gives no estimate: ");
    }

    // Ewens' support interval, 1.92 deep, is the exact counterpart.
    [Fact]
    public void The_interval_of_fishers_alpha_is_near_the_likelihoods()
    {
        var bci = Repository.PathOf("experiments/data/bci.csv");
        var text = On(
            $"untb: 1\ndata: {{file: {bci}, pool: true}}\nanalyses: {{log_series: {{}}, ewens: {{support: 1.92}}}}",
            "run"
        );
        var ends = Regex.Match(text.Succeeds().Output, @"approximate 95% interval ([\d.]+) to ([\d.]+)\)").Groups;
        Assert.Equal(Column("ewens", "theta_low")[0], double.Parse(ends[1].Value), 0.3);
        Assert.Equal(Column("ewens", "theta_high")[0], double.Parse(ends[2].Value), 0.3);
    }

    // The peak was found by a separate program. At σ = 100 the log-likelihood is only 0.036 lower.
    [Fact]
    public void A_shallow_peak_of_the_poisson_lognormal_is_found_and_called_shallow()
    {
        string[] command = ["fit", Fixture("pln-flat-peak.txt"), "--model", "poisson_lognormal"];
        var fit = Untb([.. command, "--format", "json"]).Succeeds().Json[0]!;
        Assert.Equal(-70.9393, (double)fit["log_likelihood"]!, 1e-4);
        Assert.Equal(-39.28, (double)fit["mu_hat"]!, 0.05);
        Assert.Equal(12.63, (double)fit["sigma_hat"]!, 0.01);
        Untb(command).Succeeds("to ∞). A power law fits about as well");
    }

    [Fact]
    public void A_speciation_rate_above_one_is_no_estimate()
    {
        var fit = Untb("fit", Fixture("nearly-all-singletons.txt"), "--model", "ewens", "--format", "json")
            .Succeeds("gives no speciation rate")
            .Json[0]!;
        Assert.Null(fit["nu_hat"]);
        Assert.InRange((double)fit["nu_moran_hat"]!, 0, 1);
    }

    [Fact]
    public void A_run_of_more_rows_than_a_figure_could_use_still_has_its_headline() =>
        Run(Neutral, "--set", "replicates=200001", "--set", "model.size=2", "--set", "analyses=summary")
            .Succeeds("The 200,001 simulated communities hold 2 individuals of 1 to 2 species.");

    [Fact]
    public void A_table_that_is_too_large_to_load_is_named_instead()
    {
        var step = Registry.BuiltIn.Get<Step>("summary");
        var stored = new StoredTable(new Table(step.Tables[0]), 3_000_000);
        var results = new Results(SourceKind.Model, [], () => [], [stored], _ => throw new InvalidOperationException());
        Assert.Equal(["The table summary has 3,000,000 rows, too many to sum up here."], Answers.Of([step], results));
    }

    [Theory]
    [InlineData(500, "No distribution was scored, since all 50 surveys have fewer than 500 species")]
    [InlineData(90, "were left out for having fewer than 90 species")]
    public void Surveys_that_are_too_small_to_score_are_counted(int least, string sentence)
    {
        var run =
            Run($"untb: 1\ndata: '{Bci}'\nanalyses: {{summary: null, goodness_of_fit: {{min_species: {least}}}}}");
        var small = Column("summary", "richness").Count(richness => richness < least);
        run.Succeeds(sentence, small == 50 ? "all 50" : $"Of 50 surveys, {small} were");
    }
}
