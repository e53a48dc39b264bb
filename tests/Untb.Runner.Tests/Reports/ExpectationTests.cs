using Untb.Runner.Contract;
using Untb.Runner.Reports;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

/// <summary>
/// Each kind of expectation against one small table, with the verdict and its words worked out by hand.
/// </summary>
public class ExpectationTests
{
    [Theory]
    [InlineData("where: {c: 1, pool: a}, near: 0.25, within: 0.05", true, "0.25 ± 0.05", "0.2")]
    [InlineData("where: {c: 1, pool: a}, near: 0.25, within: 0.049", false, "0.25 ± 0.049", "0.2")]
    [InlineData("where: {c: 1, pool: a}, near: 0.25, relative: 0.2", true, "0.25 ± 20%", "0.2")]
    [InlineData("where: {c: 1, pool: a}, near: 0.25, relative: 0.19", false, "0.25 ± 19%", "0.2")]
    [InlineData("where: {c: 1, pool: a}, near: 0.25, within: 0.03, relative: 0.1", true, "0.25 ± 0.03 + 10%", "0.2")]
    [InlineData("where: {c: 1, pool: a}, near: 0.2, within: 0", true, "0.2 ± 0", "0.2")]
    [InlineData("where: {c: 1, pool: a}, overlaps: [0.3, 1]", true, "overlap with 0.3 to 1", "0.2 (0.1 to 0.3)")]
    [InlineData("where: {c: 1, pool: a}, overlaps: [0, 0.1]", true, "overlap with 0 to 0.1", "0.2 (0.1 to 0.3)")]
    [InlineData("where: {c: 1, pool: a}, overlaps: [0.4, 1]", false, "overlap with 0.4 to 1", "0.2 (0.1 to 0.3)")]
    [InlineData("where: {c: 2, pool: b}, overlaps: [0, 1]", false, "overlap with 0 to 1", "0.5 (missing to 0.6)")]
    [InlineData("between: [0.2, 0.9]", true, "0.2 to 0.9", "0.2 to 0.9 in all 4 rows")]
    [InlineData("between: [0, 0.8]", false, "0 to 0.8", "off in 1 of 4 rows: 0.9 at c=2, pool=a")]
    [InlineData("aggregate: min, equals: 0.2", true, "0.2", "0.2")]
    [InlineData("aggregate: max, equals: 0.9", true, "0.9", "0.9")]
    [InlineData("aggregate: median, equals: 0.55", true, "0.55", "0.55")]
    [InlineData("aggregate: median, equals: 0.55, claim: Middling", true, "0.55", "0.55 (median)")]
    [InlineData("where: {c: 3}, between: [0, 1]", false, "0 to 1", "absent: no row matches")]
    [InlineData("where: {c: 3}, aggregate: count, equals: 0", false, "0", "absent: no row matches")]
    public void A_value_is_judged_and_shown(string keys, bool holds, string expected, string ours)
    {
        var verdict = Check($"column: power, {keys}");
        Assert.Equal((holds, expected, ours), (verdict.Holds, verdict.Expected, verdict.Ours));
    }

    // A share of 0.2 in 20 trials is taken as 6 in 24, whose error is √(0.25 · 0.75 / 24) = 0.0884.
    [Theory]
    [InlineData("column: power, near: 0.288", true, "0.2 ± 0.088")]
    [InlineData("column: power, near: 0.289", false, "0.2 ± 0.088")]
    [InlineData("column: m_hat, near: 7.5", true, "7 ± 0.5")]
    [InlineData("column: m_hat, near: 7.6", false, "7 ± 0.5")]
    [InlineData("column: replicates, near: 20", false, "20, which has no standard error; use within or relative")]
    [InlineData("column: power, aggregate: max, near: 0.2", false, "0.2, which has no standard error; use within or"
        + " relative")]
    public void A_standard_error_comes_from_the_trials_or_its_own_column(string keys, bool holds, string ours)
    {
        var verdict = Check($"where: {{c: 1, pool: a}}, sigmas: 1, {keys}");
        Assert.Equal((holds, ours), (verdict.Holds, verdict.Ours));
        Assert.EndsWith(" ± 1 standard errors", verdict.Expected);
    }

    [Theory]
    [InlineData("where: {c: 2, pool: a}, greater_than: {where: {c: 1}}", true, "above that at c=1", "0.9 against 0.2")]
    [InlineData("where: {c: 2}, greater_than: {where: {c: 1}}", false, "above that at c=1",
        "off in 1 of 2 rows: 0.5 against 0.6 at c=2, pool=b")]
    [InlineData("where: {c: 2}, greater_than: {where: {c: 1}}, within: 0.11", true, "above that at c=1 ± 0.11",
        "differences of -0.1 to 0.7 in all 2 rows")]
    [InlineData("where: {c: 1, pool: a}, less_than: {column: power_high}", true, "below power_high", "0.2 against 0.3")]
    [InlineData("where: {c: 1, pool: a}, aggregate: max, less_than: {where: {c: 2}}", true, "below that at c=2",
        "0.2 against 0.9")]
    [InlineData("where: {c: 1, pool: b}, aggregate: max, less_than: {where: {c: 2}}", false, "below that at c=2",
        "0.6 against 0.5")]
    public void A_row_is_compared_with_its_own_counterpart(string keys, bool holds, string expected, string ours)
    {
        var verdict = Check($"column: power, {keys}");
        Assert.Equal((holds, expected, ours), (verdict.Holds, verdict.Expected, verdict.Ours));
    }

    [Theory]
    [InlineData("column: power_low, aggregate: count, equals: 3", "3")]
    [InlineData("column: replicates, equals: 20", "20 in all 4 rows")]
    [InlineData("column: p_value, aggregate: min, between: [0, 0.05]", "<0.01")]
    [InlineData("column: p_value, aggregate: count, equals: 4", "4")]
    public void Summaries_pass_over_missing_cells_and_show_a_bound_for_no_p_value(string keys, string ours)
    {
        var verdict = Check(keys);
        Assert.Equal((true, ours), (verdict.Holds, verdict.Ours));
    }

    [Fact]
    public void Verdicts_are_named_counted_and_explained()
    {
        var met = Check("column: power, between: [0, 1], claim: It is a share, source: Table 1");
        var failed = Check("column: power, where: {c: 1}, aggregate: max, equals: 1");
        var known = Check("column: power, aggregate: max, equals: 1, known_difference: Ours is small.");

        Assert.Equal(["met", "failed", "known difference"], new[] { met.Word, failed.Word, known.Word });
        Assert.Equal(("It is a share", "Table 1"), (met.Claim, met.Source));
        Assert.Equal("max power.power where c=1: expected 1, ours is 0.6", failed.ToString());
        Assert.Equal("max power.power: expected 1, ours is 0.9. Ours is small.", known.ToString());
        Assert.Equal("1 of 3 expectations met, 1 known difference, 1 FAILED", Verdict.Count([met, failed, known]));
        Assert.Equal("1 of 1 expectations met", Verdict.Count([met]));
        Assert.Equal("", Verdict.Count([]));
    }

    [Fact]
    public void A_table_that_was_not_written_meets_nothing() =>
        Assert.True(Check("column: power, between: [0, 1], known_difference: Why?", table: "other").Fails);

    private static Verdict Check(string keys, string table = "power")
    {
        var problems = new Problems();
        var binder = new Binder(problems, new Grid(), new SpecFiles(".", new(), problems), SourceKind.Model);
        var node = YamlReader.ReadArgument($"{{table: {table}, {keys}}}", new Place(""), problems)!;
        return new Expectation(binder.Bind(ExpectationKeys.All, node, "expect") ?? Options.Empty, Sweep()).Check();
    }

    private static Results Sweep()
    {
        Column[] axes = [Column.Real("c", ""), Column.Text("pool", "")];
        string[] names = ["replicates", "power", "power_low", "power_high", "m_hat", "m_se", "p_value", "bootstrap"];
        var schema = new TableSchema("power", "", [.. axes, .. names.Select(name => Column.Real(name, ""))]);
        var table = new Table(ImpliedRoles.Declare(schema));
        table.Add(1, "a", 20, 0.2, 0.1, 0.3, 7, 0.5, 0.5, 50);
        table.Add(1, "b", 20, 0.6, 0.5, 0.7, 7, 0.5, 0, 100);
        table.Add(2, "a", 20, 0.9, 0.8, 1, 7, 0.5, 0.5, 50);
        table.Add(2, "b", 20, 0.5, Value.Missing, 0.6, 7, 0.5, 0.5, 50);
        return new Results(SourceKind.Model, axes, () => [], [new StoredTable(table, table.RowCount)], _ => table);
    }
}
