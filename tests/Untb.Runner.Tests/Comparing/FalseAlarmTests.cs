using Untb.Runner.Comparing;
using Untb.Runner.Sharing;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

public class FalseAlarmTests
{
    private const int Replicates = 100;

    private static readonly TableSchema Schema = new(
        "power",
        "",
        [
            Column.Integer("cell", "").As(ColumnRole.Label),
            Column.Integer("replicates", ""),
            Column.Share("power", "replicates", ""),
        ]
    );

    // Judging each of 40 rows at 1% would raise about 70 alarms. At 1% in all, over 9 come once in a thousand times.
    [Fact]
    public void Forty_rows_raise_no_more_alarms_than_one()
    {
        var random = new Random(1);
        int Rejections(int cell) => Enumerable.Range(0, Replicates).Count(_ => random.NextDouble() < 0.5);
        int[] Draw() => [.. Enumerable.Range(0, 40).Select(Rejections)];
        var alarms = Enumerable.Range(0, 300).Count(_ => Judge(Draw(), Draw()).Contains(Judgement.Changed));
        Assert.InRange(alarms, 0, 9);
    }

    [Fact]
    public void A_fall_from_95_to_72_percent_stands_out_among_forty_rows() =>
        Assert.Equal(
            [Judgement.Changed, .. Enumerable.Repeat(Judgement.WithinNoise, 39)],
            Judge([95, .. Enumerable.Repeat(50, 39)], [72, .. Enumerable.Repeat(60, 39)])
        );

    [Fact]
    public void The_same_fall_after_a_calibration_is_not_judged() =>
        Assert.Equal([Judgement.Unjudged, Judgement.WithinNoise], Judge([95, 50], [72, 60], Noise.Compound));

    // Each table has a level of 0.5%, which the overview shares between two tests.
    [Fact]
    public void The_overviews_copy_of_a_value_is_judged_as_its_original_is()
    {
        var results = StoredResults.Find(Sandbox.Fixture("formats-1/results"), "").Single();
        var spec = new SpecComparison("spec", null, results);
        spec.Tables.AddRange([new("overview"), new("dominance")]);
        foreach (var table in spec.Tables)
        {
            table.Add(new Difference(table.Name, "p_value", [], 0.16, 0.09, new Evidence(0.004)), differs: true);
        }

        spec.Tables[0].Add(new Difference("overview", "other", [], 0.5, 0.5, new Evidence(1)), differs: false);
        var differences = new Comparison([spec]).Specs[0].Differences;
        Assert.Equal([Judgement.Changed, Judgement.Changed], differences.Select(each => each.Judgement));
    }

    private static List<Judgement> Judge(int[] old, int[] now, Noise noise = Noise.Simulated)
    {
        static Table TableOf(int[] rejections)
        {
            var table = new Table(Schema);
            foreach (var (cell, count) in rejections.Index())
            {
                table.Add(cell, Replicates, (double)count / Replicates);
            }

            return table;
        }

        ColumnRoles RolesOf(Column column) => ColumnRoles.Of(column, column.Name == "cell" ? Noise.None : noise);
        var roles = new TableRoles { Columns = Schema.Columns.ToDictionary(column => column.Name, RolesOf) };
        var comparison = TableJoin.Compare(new TablePair(TableOf(old), TableOf(now), roles, roles));
        comparison.Judge(Comparison.FalseAlarms);
        return comparison.Differences.ConvertAll(difference => difference.Judgement);
    }
}
