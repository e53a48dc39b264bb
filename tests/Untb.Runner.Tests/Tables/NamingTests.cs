namespace Untb.Runner.Tests;

/// <summary>Whatever a user calls an axis, the axis keeps the name and the answers stay the same.</summary>
public class NamingTests : Sandbox
{
    private const string Spec = """
        untb: 1
        grid: {AXIS: [100, 400]}
        model: {type: hl, size: $AXIS, gamma: 0.9, m: 0.1}
        metacommunity: {type: logseries, theta: 10}
        replicates: 10
        analyses: {summary: null, detectability: {along: AXIS}}
        tests: {dominance: {bootstrap: 50}}
        """;

    [Theory]
    [InlineData("power", "power")]
    [InlineData("replicate", "summary")]
    [InlineData("Richness", "summary")]
    [InlineData("status", "dominance")]
    [InlineData("rejected", "dominance")]
    [InlineData("test", "power")]
    public void An_axis_may_have_the_name_of_any_column(string axis, string table)
    {
        var ours = axis.ToLowerInvariant();
        var plain = (string)Run(Spec.Replace("AXIS", "trees")).Succeeds().Json["specs"]![0]!["answer"]!;
        var before = Table(table).Rows.Select(row => row[ours]).ToList();

        var clashing = Run(Spec.Replace("AXIS", axis)).Succeeds($"is therefore written as '{ours}_'");
        Assert.Equal(before, Table(table).Rows.Select(row => row[$"{ours}_"]));
        Assert.Equal([100, 400], Column("summary", axis).Distinct());
        Assert.Equal(plain.Replace("trees", axis), (string)clashing.Json["specs"]![0]!["answer"]!);
    }

    [Fact]
    public void A_renamed_column_keeps_its_interval() =>
        Run(Spec.Replace("AXIS", "power") + "\nexpect: {table: power, column: power_, overlaps: [0, 1]}").Succeeds();
}
