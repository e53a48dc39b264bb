using System.Text.Json.Nodes;
using Untb.Models.Dynamics;
using Untb.Models.Randomness;

namespace Untb.Runner.Tests;

/// <summary>`multi_sample` and `sloan` as users meet them.</summary>
public class SitesTests : Sandbox
{
    private const string Plots = "plot,ash,oak,yew,elm\nA,9,3,1,0\nB,0,0,0,0\nC,20,1,0,14\nD,2,7,1,0\n";

    [Fact]
    public void Sloans_fit_of_the_BCI_plots_has_the_conventional_figures() =>
        AssertConventional(Repository.PathOf("experiments/data/bci.csv"), 1.1109901194, 0.83384747, 88, 16);

    [SharedTheory]
    [InlineData("fruits.txt.gz", 0.019086071122, -0.16908339937, 195, 29)]
    [InlineData("fruits-1000.csv.gz", 0.020323553408, -0.06995632171, 113, 23)]
    public void So_has_that_of_the_fruits(string file, double m, double rSquared, int above, int below)
    {
        AssertConventional(Repository.Shared($"data/{file}"), m, rSquared, above, below);
        Untb("fit", Repository.Shared($"data/{file}"), "--model", "sloan").Succeeds("A negative R² means");
    }

    [Theory]
    [InlineData("multi_sample", "log_likelihood")]
    [InlineData("sloan", "nm_hat")]
    public void An_empty_sample_is_left_out_with_a_warning(string model, string column)
    {
        var with = Fit(Plots, model, "--format", "json").Succeeds("left out 1 empty sample: B").Json[0]!;
        var without = Fit(Plots.Replace("B,0,0,0,0\n", ""), model, "--format", "json").Succeeds().Json[0]!;
        Assert.Equal((double)without[column]!, (double)with[column]!);
        Assert.Equal(3, (int)with["samples"]!);
    }

    [Theory]
    [InlineData("multi_sample")]
    [InlineData("sloan")]
    public void Fractions_and_a_model_of_one_site_are_refused(string model)
    {
        Fit("species,site,count\nash,A,1.5\noak,A,2\nash,B,3\n", model).IsRefused("needs counts of individuals");
        var oneSite = $"untb: 1\nmodel: {{type: drift, size: 20, nu: 0.1, steps: 5}}\nanalyses: [{model}]";
        On(oneSite, "check").IsRefused("each replicate has only one; set model.sites");
        On(oneSite, "run").Succeeds("warning: ", "each replicate has only one; set model.sites");
    }

    [Fact]
    public void One_sample_has_Etiennes_fit_and_none_of_Sloans()
    {
        var etienne = Fit(Plots, "etienne", "--pool", "--format", "json").Json[0]!;
        var joint = Fit(Plots, "multi_sample", "--pool", "--format", "json").Succeeds().Json[0]!;
        Assert.All(
            ["theta_hat", "log_likelihood"], name => Assert.True(JsonNode.DeepEquals(etienne[name], joint[name]))
        );
        Fit(Plots, "sloan", "--pool").Succeeds("gives no estimate: it compares samples, and there is only one");
    }

    [Fact]
    public void A_source_pool_gives_the_shares_and_what_it_lacks_is_told()
    {
        var pool = Write("pool.csv", "species,count\nash,60\noak,30\nyew,5\nfir,5\n");
        var taxa = Fit(Plots, "sloan", "--source-pool", pool, "--table", "sloan_taxa", "--format", "json")
            .Succeeds("source_pool lacks 1 of the 4 taxa")
            .Json.AsArray();
        Assert.Equal([0.6, 0, 0.3, 0.05], taxa.Select(taxon => (double)taxon!["share"]!));
        Assert.Null(taxa[1]!["class"]);
        Fit(Plots, "sloan", "--source-pool", Write("far.csv", "species,count\nfir,6\npine,3\n"))
            .Exits(3, "has none of");
    }

    [Fact]
    public void Rarefying_is_seeded_and_says_what_it_leaves_out()
    {
        string Taxa(string seed) =>
            Fit(Plots, "sloan", "--rarefy", "12", "--seed", seed, "--table", "sloan_taxa", "--format", "csv")
                .Succeeds("left out 1 sample of under 12 individuals: D")
                .Output;

        Assert.Equal(Taxa("1"), Taxa("1"));
        Assert.NotEqual(Taxa("1"), Taxa("2"));
        Fit(Plots, "sloan", "--rarefy", "30").Exits(3, "fewer than two samples reach");
    }

    [Fact]
    public void A_flag_or_table_of_another_model_is_refused()
    {
        Fit(Plots, "etienne", "--rarefy", "5").IsRefused("--rarefy has no effect on --model etienne");
        Fit(Plots, "sloan", "--table", "sloan_tax").IsRefused("did you mean 'sloan_taxa'");
        Fit(Plots, "multi_sample", "--immigration", "all").IsRefused("--immigration: immigration is 'all'");
    }

    [Fact]
    public void A_test_that_cannot_reject_says_so() =>
        Fit(Plots, "multi_sample", "--bootstrap", "20").Succeeds(
            "cannot reject at the 5% level with 20 neutral tables"
        );

    [Fact]
    public void Unequal_immigration_is_not_taken_for_selection()
    {
        var immigrants = Enumerable.Range(0, 20).Select(site => site % 2 == 0 ? 3.0 : 3000).ToList();
        var table = MultiSampleSampler.Sample(60, immigrants, immigrants.ConvertAll(_ => 1000), new RandomSource(1));
        var lines = Enumerable.Range(0, table.SpeciesCount).SelectMany(species =>
            table.Occurrences(species).Select(cell => $"S{cell.Sample},OTU{species},{cell.Count}")
        );
        var census = string.Join('\n', lines.Prepend("site,species,count"));

        // 5% of some 300 taxa, and three standard errors.
        var fit = Fit(census, "sloan", "--format", "json").Succeeds().Json[0]!;
        Assert.InRange(((double)fit["flagged_above"]! + (double)fit["flagged_below"]!) / table.Richness, 0, 0.09);
        Fit(census, "sloan").Succeeds("AIC prefers one for each");
        Fit(census, "multi_sample").Succeeds("Unequal immigration alone can do that");
    }

    [Fact]
    public void An_unclear_source_pool_is_offered_under_its_own_key()
    {
        var pool = Write("pool.csv", "a,b,c\n1,2,3\n4,5,6\n9,2,1\n");
        var refusal = Fit(Plots, "sloan", "--source-pool", pool).IsRefused("source_pool: {file:");
        Assert.DoesNotContain("untb fit", refusal.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Too_few_draws_are_warned_of() =>
        Fit(Plots, "sloan", "--bootstrap", "1", "--neutral-tables", "1")
            .Succeeds("bootstrap is only 1", "neutral_tables is only 1");

    [Fact]
    public void The_neutral_score_gives_way_to_an_axis_and_has_no_aic()
    {
        var data = $"{{file: {Repository.PathOf("experiments/data/bci.csv")}, pool: true}}";
        var spec = $"untb: 1\ngrid: {{neutral_score: [5]}}\ndata: {data}\n"
            + "analyses: {goodness_of_fit: {min_expected: $neutral_score}}";
        On(spec, "run").Succeeds("use the analysis distributions");
        Assert.InRange(Column("goodness_of_fit", "neutral_score_").Single(), 1, 30);
        Assert.False(Table("goodness_of_fit").Schema.Has("neutral_aic"));
    }

    private Outcome Fit(string census, string model, params string[] flags) =>
        Untb(["fit", Write("plots.csv", census), "--model", model, .. flags]);

    private void AssertConventional(string path, double m, double rSquared, int above, int below)
    {
        var fit = Untb("fit", path, "--model", "sloan", "--format", "json").Succeeds().Json[0]!;
        Assert.Equal(m, (double)fit["m_hat"]!, 1e-5 * m);
        Assert.Equal(rSquared, (double)fit["r_squared"]!, 1e-6);
        Assert.Equal((above, below), ((int)fit["above"]!, (int)fit["below"]!));
    }

    [Fact]
    public void The_power_of_a_census_counts_only_the_tests_under_tests()
    {
        Write("plots.csv", Plots);
        Run("untb: 1\ndata: plots.csv\nanalyses: [multi_sample, power]").Succeeds();
        Assert.Equal(["neutrality"], Table("power").Rows.Select(row => row["test"].ToString()));
    }

    [Fact]
    public void Taxa_too_rare_to_be_flagged_are_not_counted_among_the_flags_of_chance()
    {
        var fit = Untb("fit", Bci, "--model", "sloan", "--format", "json").Succeeds().Json[0]!;

        // Of the 225 species 19 are singletons, which are always in exactly one plot.
        Assert.InRange((int)fit["flaggable"]!, 100, 225 - 19);
        Assert.InRange((double)fit["flagged_by_chance"]!, 1, 0.05 * (int)fit["flaggable"]!);
        Untb("fit", Bci, "--model", "sloan", "--neutral-tables", "0").Succeeds();
    }

    [Fact]
    public void Immigration_is_drawn_as_I_and_an_interval_without_an_end_is_called_one()
    {
        Write("plots.csv", "site,ash,oak,yew,elm,fir\nA,20,12,6,3,2\nB,21,11,6,4,1\nC,0,1,40,0,0\nD,19,13,5,3,2\n");
        var run = Run("untb: 1\ndata: plots.csv\nanalyses: {multi_sample: {immigration: each}, etienne: null}");
        var open = Column("multi_sample_sites", "immigrants_high").Count(double.IsInfinity);
        Assert.InRange(open, 1, 3);
        run.Succeeds($"For {open} of them the interval of I has no upper end.");
        var figure = File.ReadAllText(In("results/spec/figures/multi_sample_sites.svg"));
        Assert.Contains("immigration number I", figure);
        Assert.Equal(open, figure.Split("<polygon").Length - 1);
        Assert.Contains("An arrow marks an interval", File.ReadAllText(In("results/spec/report.html")));
    }
}
