namespace Untb.Runner.Tests;

/// <summary>`tables` in a spec, from `check` to `verify`.</summary>
public class DerivedTableTests : Sandbox
{
    private const string Woods = """
        untb: 1
        data: woods.csv
        analyses: [summary, ewens, abundances]
        tables:

        """;

    public DerivedTableTests() =>
        Write("woods.csv", "site,species,count\nn,ash,5\nn,oak,2\nn,yew,1\ns,ash,7\ns,elm,3\n");

    [Fact]
    public void A_derived_table_is_written_shown_plotted_and_checked()
    {
        const string Rest = """
              shares: select sample, richness / individuals as share from overview
              largest: select max(share) as share from shares
            plots: [{table: shares, x: sample, y: share, kind: bars}]
            expect: [{table: largest, column: share, equals: 0.375}]
            """;
        var outcome = On(Woods + Rest, "run", "--csv").Succeeds("largest: 1 row", "0.375");
        Assert.DoesNotContain("nothing to draw", outcome.Errors);
        Assert.Equal("sample,share\nn,0.375\ns,0.2\n", File.ReadAllText(In("results/spec/shares.csv")));
        Assert.Contains("largest.parquet", File.ReadAllText(In("results/spec/report.html")));
        Assert.True(File.Exists(In("results/spec/figures/plot_1.svg")));

        Untb("run", In("results/spec/spec.yaml"), "--out", In("again"), "--cache", In(".untb")).Succeeds();
        AssertSameTables("results/spec", "again/spec");
    }

    [Theory]
    [InlineData("  t: select richnes from summary", "5:13", "no column 'richnes'; did you mean 'richness'?")]
    [InlineData("  t: select \"richnes\" from summary", "5:13", "did you mean 'richness'?")]
    [InlineData("  t: 'select ''θ'' as a, s.richnes from summary s'", "5:26", "did you mean 'richness'?")]
    [InlineData("  t: | # select\n    select sample\n    from sumary", "7:10", "did you mean 'summary'?")]
    [InlineData("  t: >\n    select sample,\n      theta_hat\n    from summary", "7:7", "a table that has it: ewens")]
    [InlineData("  t: select sample\n    from summary, ewens", "5:13", "in more than one table")]
    [InlineData("  t: select 1 as x from summary join ewens using (sampel)", "5:51", "did you mean 'sample'?")]
    [InlineData("  t: select medain(richness) as x from summary", "5:13", "did you mean 'median'?")]
    [InlineData("  t: select sample, from summary", "5:21", "not valid SQL at 'from'")]
    [InlineData("  t: select sample, richness + 1 from summary", "5:21", "follow it with `as NAME`")]
    [InlineData("  t: select sample, richness as sample from summary", "5:13", "two columns are called 'sample'")]
    [InlineData("  t: select sample from summary where richness > $c", "5:50", "an axis is a column")]
    [InlineData("  t: select * from u\n  u: select 1 as x", "5:20", "no table 'u' before this one")]
    [InlineData("  t: select 1 as x\nplots: {table: t, x: x, y: z}", "6:28", "a column 'z', which table 't' lacks")]
    [InlineData("  t: [select]", "5:6", "must be one SQL select")]
    [InlineData("  - select 1 as x", "5:3", "must be a map")]
    [InlineData("  ../t: select 1 as x", "5:3", "cannot name a table")]
    [InlineData("  overview: select 1 as x", "5:3", "already writes a table 'overview'")]
    public void Check_finds_a_fault_at_its_place(string tables, string place, string message) =>
        Untb("check", Write("spec.yaml", Woods + tables)).IsRefused($"spec.yaml:{place}: ", message);

    [Fact]
    public void A_wrong_query_is_not_blamed_again_where_its_table_is_used()
    {
        const string Rest = "  t: select z from summary\n  u: select z from t\nplots: {table: u, x: z, y: z}";
        var errors = Untb("check", Write("spec.yaml", Woods + Rest)).IsRefused("tables.t").Errors;
        Assert.Single(errors.Split('\n'), line => line.Contains("spec.yaml:"));
    }

    [Fact]
    public void A_failing_query_loses_no_other_table()
    {
        const string Rest = """
              bad: select quantile(richness, 2) as q from summary
              after: select q from bad
              good: select sum(richness) as total from summary
            plots: [{table: bad, x: q, kind: histogram}]
            """;
        Run(Woods + Rest).Exits(3, "the query of tables.bad failed: quantile", "it reads 'bad'", "incomplete");
        Assert.Equal([5], Column("good", "total"));
        Assert.Equal([3, 2], Column("summary", "richness"));
        Assert.False(File.Exists(In("results/spec/after.parquet")));
    }

    [Fact]
    public void A_table_may_have_the_name_of_one_that_another_step_would_write()
    {
        Run(Woods + "  etienne: select 1 as x\n  power: select 2 as x\n  neutrality: select 3 as x").Succeeds();
        Assert.Equal([2], Column("power", "x"));
    }

    [Fact]
    public void Axes_and_intervals_carry_over_to_expectations()
    {
        const string Rest = """

            tables:
              rates: select c, power as rate, power_low, power_high, rejections / replicates as again from power
            expect:
              - {table: rates, column: rate, overlaps: [0, 1]}
              - {table: rates, column: rate, where: {c: 4}, less_than: {column: again}, within: 1e-12}
              - {table: rates, column: rate, near: 0.5, within: 0.5}
            """;
        Run(Sweep + Rest).Succeeds();
        Assert.Equal(Column("power", "power"), Column("rates", "again"));
    }

    [Fact]
    public void An_archive_withholds_a_table_that_reads_withheld_data_and_verifies_all()
    {
        var data = $"{{file: woods.csv, sha256: {Hashes.OfFile(In("woods.csv"))}, source: the warden}}";
        const string Rest = """
              names: select upper(species) as name from abundances
              copy: select name from names
              total: select sum(richness) as total from overview
            """;
        On(Woods.Replace("woods.csv", data) + Rest, "pack", "-o", In("a.zip")).Succeeds("names, copy)");
        Untb("unpack", In("a.zip"), In("open")).Succeeds();
        Assert.Equal([5], Table("total", "open").Rows.Select(row => row["total"].Real));
        Assert.False(File.Exists(In("open/copy.parquet")));
        Assert.DoesNotContain("ELM", File.ReadAllText(In("open/report.html")));
        var verified = Untb("verify", In("a.zip"), "--data", Root, "--format", "csv");
        verified.Succeeds("total,identical", "copy,identical");
    }
}
