using Untb.Runner.Steps;
using Untb.Runner.Steps.Testing;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli.Commands;

/// <summary>
/// The calibration and each test's power as one narrow table for the terminal, a row for each solution.
/// </summary>
internal static class PowerLadder
{
    private static readonly string[] Key = ["model", "pool", "strength", "solution"];

    private static readonly TableSchema Schema = new(
        "ladder",
        "",
        [
            Column.Text("model", ""),
            Column.Text("pool", ""),
            Column.Real("strength", ""),
            Column.Text("match", ""),
            Column.Real("m", ""),
        ]
    );

    public static Table Of(Table calibration, Table power, IReadOnlyList<string> tests)
    {
        var powers = power.Rows.ToLookup(KeyOf);
        var powerColumns = tests.Select(test => Column.Text(test, ""));
        var ladder = new Table(Schema with { Columns = [.. Schema.Columns, .. powerColumns] });
        foreach (var row in calibration.Rows)
        {
            var isSolved = row["status"] != CalibrationWords.NoSolution;
            Value PowerOf(string test) =>
                isSolved ? Show(powers[KeyOf(row)].Single(each => each["test"] == test)) : null;

            ladder.Add([
                row["model"],
                row["pool"],
                row["strength"],
                isSolved ? row["status"] : "unable",
                isSolved ? Prose.Roughly(row["m"].Real) : Value.Missing,
                .. tests.Select(PowerOf),
            ]);
        }

        return ladder;
    }

    private static string KeyOf(Row row) => string.Join(' ', Key.Select(column => row[column]));

    private static string Show(Row power) =>
        power["power"].IsMissing
            ? "untested"
            : $"{power["power"].Real,4:0%} ({100 * power["power_low"].Real:0}-{100 * power["power_high"].Real:0})";
}
