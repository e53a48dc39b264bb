namespace Untb.Runner.Tests;

/// <summary>`by` and `metadata`: how groups are read, and that each is analysed as if alone.</summary>
public class GroupingTests : Sandbox
{
    private const string Wide = "plot,ash,oak,yew\nA,9,4,1\nB,3,8,0\nC,0,2,7\nD,1,1,12\n";
    private const string Plots = "plot,soil\nD,wet\nC,wet\nB,dry\nA,dry\n";

    [Theory]
    [InlineData(Plots)]
    [InlineData("#SampleID\tsoil\n#q2:types\tcategorical\n# a note\nA\tdry\nB\tdry\nC\twet\nD\twet\nE\twet\n")]
    [InlineData("\"soil\",\"ph\"\n\"A\",dry,5\n\"B\",dry,5\n\"C\",wet,6\n\"D\",Wet,7\n")]
    [InlineData("Plots of 2020\nplot;soil\na;dry\nb;dry\nc;wet\nd;wet\n")]
    public void Metadata_is_matched_by_name(string metadata) =>
        Assert.Equal(["dry all 25 3", "wet all 23 3"], Sizes("soil", Summary(Wide, metadata, "--pool")));

    [Theory]
    [InlineData("plot,soil,ash,oak,yew\nA,dry,9,4,1\nB,dry,3,8,0\nA,wet,0,2,7\n")]
    [InlineData(
        "soil,plot,species,count\ndry,A,ash,9\ndry,A,oak,4\ndry,A,yew,1\ndry,B,ash,3\ndry,B,oak,8\nwet,A,oak,2\n"
            + "wet,A,yew,7\n"
    )]
    public void A_column_of_the_census_keeps_samples_of_one_name_apart(string census) =>
        Assert.Equal(
            ["dry A 14 3", "dry B 11 2", "wet A 9 2"],
            Sizes("soil", Untb("summary", Write("census.csv", census), "--by", "soil", "--format", "json"))
        );

    [Theory]
    [InlineData("plot,soil\nA,dry\nB,dry\nC,wet\n", "no row for sample D")]
    [InlineData(Plots + "B,wet\n", "plots.csv:6: sample B has a row here and on line 4")]
    [InlineData("plot,soil\nA,dry\nB,\nC,wet\nD,wet\n", "plots.csv:3:2: column soil gives no group for sample B")]
    [InlineData("plot,soyl\nA,dry\n", "by names a column 'soil'")]
    [InlineData("n,plot,soil\nD,A,dry\nC,B,dry\nB,C,wet\nA,D,wet\n", "--metadata-id plot")]
    public void Faulty_metadata_is_refused_by_name(string metadata, string mention) =>
        Summary(Wide, metadata).IsRefused(mention);

    [Fact]
    public void A_blank_group_in_the_census_is_refused_by_name() =>
        Untb("summary", Write("census.csv", "plot,soil,ash,oak\nA,dry,9,4\nB,,3,8\n"), "--by", "soil")
            .IsRefused("sample B has no group in column soil");

    [Fact]
    public void Each_group_has_the_rows_of_a_separate_run_but_is_adjusted_with_all()
    {
        const string Steps = "analyses: [etienne, multi_sample, sloan]\ntests: {neutrality: {bootstrap: 99}}";
        Write("census.csv", Wide);
        Write("plots.csv", Plots);
        Write("wet.csv", "plot,ash,oak,yew\nC,0,2,7\nD,1,1,12\n");
        Run($"untb: 1\ndata: {{file: census.csv, metadata: plots.csv, by: soil}}\n{Steps}").Succeeds();
        Run($"untb: 1\ndata: wet.csv\n{Steps}", "--out", In("alone")).Succeeds();
        foreach (var name in new[] { "etienne", "multi_sample", "sloan_taxa", "neutrality", "overview" })
        {
            var alone = Table(name, "alone/spec");
            var columns = alone.Schema.Columns.Select(each => each.Name).Where(each => !each.Contains("adjusted"));
            string Cells(Tables.Row row) => string.Join(' ', columns.Select(column => row[column]));
            Assert.Equal("soil", Table(name).Schema.Columns[0].Name);
            Assert.Equal(alone.Rows.Select(Cells), Table(name).Rows.Where(row => row["soil"] == "wet").Select(Cells));
        }

        // Benjamini and Hochberg's rule, over all four samples.
        var sorted = Column("neutrality", "p_value").Select(p => Math.Max(p, 0.01)).Order().ToList();
        var expected = sorted.Select((_, rank) => sorted.Select((p, at) => p * 4 / (at + 1)).Skip(rank).Min());
        Assert.Equal(expected, Column("neutrality", "p_adjusted").Order(), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void Metadata_counts_in_keys_and_travels_in_archives()
    {
        const string Spec = "untb: 1\ndata: {file: census.csv, metadata: plots.csv, by: soil, pool: true}";
        Write("census.csv", Wide);
        Write("plots.csv", Plots);
        Run(Spec).Succeeds();
        Write("plots.csv", Plots.Replace("B,dry", "B,wet", StringComparison.Ordinal));
        Run(Spec).Succeeds();
        Assert.Equal([14, 34], Column("overview", "individuals"));

        Untb("pack", In("spec.yaml"), "--output", In("a.untb"), "--cache", In(".untb")).Succeeds();
        File.Delete(In("plots.csv"));
        Untb("verify", In("a.untb")).Succeeds("identical");
    }

    [Fact]
    public void Power_is_calculated_for_each_group()
    {
        var census = Write("census.csv", "plot,soil,ash,oak,yew,elm,fir\nA,dry,19,9,4,1,1\nB,wet,12,12,5,2,1\n");
        string[] small = ["--models", "hl", "--pools", "logseries", "--strengths", "0.5", "--replicates", "4"];
        string[] folders = ["--out", In("out"), "--cache", In(".untb"), "--bootstrap", "39", "--format", "json"];
        var rows = Untb(["power", census, "--by", "soil", .. small, .. folders]).Succeeds().Json.AsArray();
        Assert.Equal(["dry", "wet"], rows.Select(row => $"{row!["soil"]}").Distinct());
    }

    private static IEnumerable<string> Sizes(string by, Outcome run) =>
        run.Succeeds()
            .Json.AsArray()
            .Select(row => $"{row![by]} {row["sample"]} {row["individuals"]} {row["richness"]}");

    private Outcome Summary(string census, string metadata, params string[] flags) =>
        Untb([
            "summary",
            Write("census.csv", census),
            .. new[] { "--metadata", Write("plots.csv", metadata), "--by", "soil", "--format", "json" },
            .. flags,
        ]);
}
