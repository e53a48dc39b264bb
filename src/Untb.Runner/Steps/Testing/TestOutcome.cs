using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>How one test came out on the samples of one census.</summary>
/// <param name="test">The test.</param>
/// <param name="rows">Its row for each sample.</param>
/// <param name="results">The tables that they are from.</param>
internal sealed class TestOutcome(BootstrapTest test, IReadOnlyList<Row> rows, Results results)
{
    public BootstrapTest Test => test;

    public IReadOnlyList<Row> Rows => rows;

    /// <summary>The samples that allow an estimate.</summary>
    public IReadOnlyList<Row> Tested { get; } = [.. rows.Where(row => row[Status.Column.Name] == Status.Ok)];

    public double Alpha { get; } = results.CellOf(rows[0]).Components[test].Get(BootstrapTest.Alpha);

    public int Bootstrap { get; } = results.CellOf(rows[0]).Components[test].Get(BootstrapTest.Bootstrap);

    /// <summary>The smallest p-value that so many replicates can vouch for.</summary>
    public double LeastPValue => test.Tails / (Bootstrap + 1.0);

    /// <summary>The samples that are rejected once their number is allowed for, the most extreme first.</summary>
    public IReadOnlyList<Row> Departures =>
        [.. Tested.Where(row => Adjusted(row) < Alpha).OrderBy(BootstrapTest.UsablePValue)];

    /// <summary>Whether any sample is rejected once their number is allowed for.</summary>
    public bool Rejects => Tested.Any(row => Adjusted(row) < Alpha);

    public static double Adjusted(Row row) => row[BootstrapTest.Adjusted.Name].Real;

    public Departure? DirectionOf(Row row) => test.DirectionOf(row, results);

    public string? Effect(Row row) => test.Effect(row, results);

    /// <summary>Whether no replicate was as extreme as a sample, so that its p-value is only an upper bound.</summary>
    public bool IsAtLimit(Row row) => BootstrapTest.UsablePValue(row) <= LeastPValue;

    /// <summary>Whether another seed could well put a sample's adjusted p-value on the other side of a level.</summary>
    public bool IsBorderline(Row row, double level)
    {
        // The level as it applies to this sample's own p-value.
        var own = BootstrapTest.UsablePValue(row);
        var threshold = level * own / Adjusted(row);
        return PValueNoise.IsNear(own, threshold, test.Tails, Bootstrap);
    }

    /// <summary>
    /// "p = 0.13" or "p &lt; 0.001", with more digits where rounding would hide the side of the level.
    /// </summary>
    public string Show(Row row)
    {
        var p = row[BootstrapTest.PValue].Real;
        var isNearLevel = Math.Abs(p / Alpha - 1) < 0.1;
        var text = CellFormat.Show(row, BootstrapTest.PValue, isNearLevel ? 4 : 2);
        return p == 0 ? $"p < {text[1..]}" : $"p = {text}";
    }
}
