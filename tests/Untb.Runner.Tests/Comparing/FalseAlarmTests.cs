using Untb.Runner.Comparing;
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
