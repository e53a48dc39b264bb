namespace Untb.Runner.Tests;

public class DistributionsTests : Sandbox
{
    private const string Four = "log_series,poisson_lognormal,negative_binomial,zipf";

    [Fact]
    public void The_forest_has_a_best_fit_and_figures()
    {
        Run($"untb: 1\ndata: {{file: {Bci}, pool: true}}\nanalyses: [distributions, diversity]")
            .Succeeds(
                "By AICc, the neutral model fits best",
                "Next is the Poisson-lognormal (5.3 behind)",
                "no evidence of neutrality",
                "bias-corrected Chao1"
            );
        Assert.Equal(1, Column("distributions", "weight").Sum(), 1e-12);
        Assert.Equal(225, Column("diversity_rarefaction", "richness")[^1]);
        Assert.Equal(225 * 7, Column("distributions_octaves", "observed").Sum());
        string[] figures = ["distributions_octaves", "distributions_ranks", "diversity_rarefaction"];
        Assert.All(figures, name => Assert.True(File.Exists(In($"results/spec/figures/{name}.svg"))));
    }

    [Theory]
    [InlineData(
        "7 7 7 7 7 7",
        "the Poisson-lognormal and the negative binomial tie",
        "edge of the parameters, which is the Poisson"
    )]
    [InlineData("40 21 9 9 5 3 2 1 1", "Next is the negative binomial (3.1 behind)", "With only 9 species")]
    [InlineData("95 40 21 9 5 3 2 1 1 1", "By AICc, the log-series fits best", "cannot be told from the best")]
    [InlineData("9 3 1", "cannot be compared", "two more species than parameters")]
    public void The_command_says_how_sure_it_is(string counts, string verdict, string note) =>
        Untb("fit", Write("a.txt", counts.Replace(' ', '\n')), "--model", "distributions", "--candidates", Four)
            .Succeeds(verdict, note);

    [Fact]
    public void Many_samples_are_counted_by_group_and_a_tie_is_no_win()
    {
        const string Census = """
            site,soil,ash,oak,elm,yew,fir,box
            A,wet,7,8,6,7,7,7
            B,wet,300,1,1,1,2,1
            C,wet,0,0,0,0,0,0
            D,dry,200,1,1,2,1,1
            """;
        Write("census.csv", Census);
        Run($"untb: 1\ndata: {{file: census.csv, by: soil}}\nanalyses: {{distributions: {{candidates: [{Four}]}}}}")
            .Succeeds(
                "Of 2 samples at soil=wet, 1 has no clear winner",
                "the Zipf distribution on 1 (50%) and a tie on 1",
                "species: 1 more"
            );
        var wet = Table("distribution_wins").Rows.Where(row => row["soil"] == "wet");
        Assert.Equal(["0 0", "0 1", "0 1", "1 0"], wet.Select(row => $"{row["wins"]} {row["ties"]}"));
    }

    [Fact]
    public void Pooled_groups_are_told_one_by_one()
    {
        var census = Write("census.csv", "site,soil,ash,oak,elm,yew,fir\nA,wet,30,8,6,2,1\nB,dry,300,1,1,1,2\n");
        Untb("fit", census, "--by", "soil", "--pool", "--model", "distributions", "--candidates", "zipf,geometric")
            .Succeeds(
                "soil=wet: By AICc, the geometric distribution fits best (p = 0.1064)",
                "soil=dry: By AICc, the Z"
            );
    }

    [Fact]
    public void A_sample_that_is_too_small_to_rarefy_is_named() =>
        Untb("fit", Bci, "--model", "diversity", "--sizes", "10,500").Succeeds("too small to rarefy to 500");

    [Fact]
    public void An_unknown_candidate_is_refused() =>
        Untb("fit", Bci, "--model", "distributions", "--candidates", "zipf,lognormal").IsRefused("poisson_lognormal");

    [Fact]
    public void The_curves_of_very_many_samples_are_not_kept()
    {
        var rows = Enumerable
            .Range(1, 101)
            .SelectMany(site => Enumerable.Range(1, 4).Select(n => $"s{site},sp{n},{n * n}\n"));
        Write("census.csv", $"site,species,count\n{string.Concat(rows)}");
        Run("untb: 1\ndata: census.csv\nanalyses: {distributions: {candidates: [zipf, geometric]}}").Succeeds();
        Assert.False(File.Exists(In("results/spec/distributions_ranks.parquet")));
    }

    [Fact]
    public void The_Poisson_lognormal_reports_its_edge_with_a_likelihood()
    {
        Write("a.txt", "7\n7\n7\n7\n8\n6\n");
        On("untb: 1\ndata: a.txt\nanalyses: [poisson_lognormal, distributions]", "run").Succeeds("at an edge, σ = 0");
        Assert.Equal(Column("distributions", "log_likelihood")[1], Column("poisson_lognormal", "log_likelihood")[0]);
    }
}
