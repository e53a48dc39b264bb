namespace Untb.Runner.Tests;

/// <summary>A plug-in that was built against release 0.2 keeps working. Its source is beside it.</summary>
public class ReleasedPluginTests : Sandbox
{
    private const string Geometric = "untb: 1\nmodel: {type: geometric, size: 2000, share: 0.3}\nreplicates: 20\n";

    private static readonly string Plugin = Fixture("plugin-0.2/Released.Plugin.dll");

    [Fact]
    public void Its_step_replaces_the_dominance_test()
    {
        const string Rest = """
            analyses: [dominance]
            tests: {neutrality: {bootstrap: 50}}
            expect: {table: dominance, column: top_share, aggregate: mean, near: 0.3, sigmas: 4.5}
            """;
        Run(Geometric + Rest, "--plugin", Plugin).Succeeds();
        Assert.Equal(["neutrality"], Table("power").Rows.Select(row => row["test"].ToString()));
    }

    [Fact]
    public void Its_columns_have_the_roles_that_their_names_gave_them()
    {
        const string Spec = """
            untb: 1
            data: wood.csv
            tests: [counted]
            expect:
              - {table: counted, column: s_hat, overlaps: [4, 9]}
              - {table: counted, column: s_hat, near: 3.9, sigmas: 2}
            """;
        Write("wood.csv", "species,count\nash,5\noak,2\nyew,1\n");
        Run(Spec, "--plugin", Plugin).Succeeds("3 (2 to 4)", "0.5");
    }

    [Fact]
    public void Its_tables_are_withheld_with_the_data_since_none_is_declared_free_of_it()
    {
        var census = Write("wood.csv", "species,count\nash,5\noak,2\nyew,1\n");
        var data = $"data: {{file: wood.csv, sha256: {Hashes.OfFile(census)}, source: Ask us.}}";
        On($"untb: 1\n{data}\nanalyses: [ewens]\ntests: [counted]", "pack", "-o", In("run.zip"), "--plugin", Plugin)
            .Succeeds("(counted)");
        Untb("unpack", In("run.zip"), In("opened")).Succeeds();
        Assert.True(File.Exists(In("opened/ewens.parquet")));
        Assert.False(File.Exists(In("opened/counted.parquet")));
    }

    [Fact]
    public void A_step_that_needs_power_gets_it_wherever_the_spec_lists_it()
    {
        const string Rest = """
            grid: {share: [0.3, 0.6]}
            analyses: {points: {along: share}}
            tests: {neutrality: {bootstrap: 50}}
            """;
        Run(Geometric.Replace("0.3", "$share") + Rest, "--plugin", Plugin).Succeeds();
        Assert.Equal(Column("power", "power").Select(power => 1 - power), Column("misses", "missed"));
        Assert.Equal([2], Column("points", "rows"));
    }

    [Fact]
    public void It_sees_the_axes_under_their_own_names_and_none_may_take_a_name_of_its_own()
    {
        var spec = Geometric.Replace("0.3", "$AXIS") + "grid: {AXIS: [0.3, 0.6]}\ntests: [counted]";
        Run(spec.Replace("AXIS", "cut"), "--plugin", Plugin).Succeeds("along cut and replicate, from cut=0.3.");
        Run(spec.Replace("AXIS", "count"), "--plugin", Plugin).IsRefused("a column of table 'counted'; rename");
    }
}
