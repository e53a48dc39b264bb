using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Tables;
using static Untb.Runner.Specs.ExpectationKeys;
using Keys = Untb.Runner.Specs.ExpectationKeys;

namespace Untb.Runner.Reports;

/// <summary>Checks one entry of `expect` against finished tables.</summary>
internal sealed class Expectation(Options options, Results results)
{
    private const int Digits = 7,
        MostShown = 3;

    // In binary, 2.2965 is a hair more than 0.0005 from 2.296.
    private const double RoundingSlack = 1e-9;

    private readonly string _table = options.Get(Keys.Table),
        _column = options.Get(Keys.Column);
    private readonly string? _aggregate = options.Find(Aggregate);

    private Option<Options>? Comparison => new[] { GreaterThan, LessThan }.FirstOrDefault(options.Has);

    public Verdict Check()
    {
        var claim = options.Find(Claim)
            ?? $"{_aggregate} {_table}.{_column}{Describe(" where ", options.Find(Where))}".Trim();
        var absent = new Verdict(false, claim, Expected(), "absent: no row matches", options.Find(Source) ?? "", null);
        if (!results.Stored.Any(table => table.Schema.Name == _table))
        {
            return absent;
        }

        var table = results.Load(_table);
        var faults = TableCatalogue.CheckColumns(table.Schema, options, ColumnsUsed(options), axes: []);
        if (table.Schema.HasUnknownColumns && faults.FirstOrDefault() is { } fault)
        {
            return absent with { Ours = $"absent: {fault.Option!.Name} {fault.Message}" };
        }

        var readings = Reading.From(table.Matching(options.Find(Where)), _column, _aggregate);
        var outcomes = readings.Select(reading => Judge(reading, table)).OfType<Outcome>().ToList();
        if (outcomes.Count == 0 || outcomes.Count < readings.Count)
        {
            return absent;
        }

        return absent with
        {
            Holds = outcomes.TrueForAll(outcome => outcome.Holds),
            Ours = SumUp(outcomes) + (options.Has(Claim) && _aggregate is not null ? $" ({_aggregate})" : ""),
            KnownDifference = options.Find(KnownDifference),
        };
    }

    private static string Describe(string lead, IReadOnlyDictionary<string, string>? where) =>
        where is { Count: > 0 } ? lead + string.Join(", ", where.Select(pair => $"{pair.Key}={pair.Value}")) : "";

    private static string Show(Value value, int digits = Digits) =>
        value.IsMissing ? "missing" : value.ToString(digits);

    private static string Span(IReadOnlyList<Reading> readings)
    {
        var low = readings.MinBy(each => each.Value.Real)!.Show(4);
        var high = readings.MaxBy(each => each.Value.Real)!.Show(4);
        return low == high ? low : $"{low} to {high}";
    }

    private double Number(Option<double> key) => options.Has(key) ? options.Get(key) : 0;

    private string Expected()
    {
        if (options.Has(Near))
        {
            return Show(Number(Near)) + Tolerances();
        }

        if (options.Has(Published) && (options.Find(Between) ?? options.Find(Overlaps)) is [var least, var most])
        {
            return $"{Show(Number(Published))} ({Show(least)} to {Show(most)})";
        }

        if (options.Find(Between) is [var low, var high])
        {
            return $"{Show(low)} to {Show(high)}";
        }

        if (options.Find(Overlaps) is [var from, var to])
        {
            return $"overlap with {Show(from)} to {Show(to)}";
        }

        if (Comparison is not { } key)
        {
            return options.Get(EqualTo);
        }

        var other = options.Get(key);
        var side = key == GreaterThan ? "above" : "below";
        return $"{side} {other.Find(OtherColumn) ?? "that"}{Describe(" at ", other.Find(Where))}{Tolerances()}";
    }

    private string Tolerances()
    {
        List<string> terms = [];
        if (options.Has(Within))
        {
            terms.Add(Show(Number(Within)));
        }

        if (options.Has(Relative))
        {
            terms.Add($"{Show(100 * Number(Relative))}%");
        }

        if (options.Has(Sigmas))
        {
            terms.Add($"{Show(Number(Sigmas))} standard errors");
        }

        return terms.Count == 0 ? "" : $" ± {string.Join(" + ", terms)}";
    }

    private string SumUp(List<Outcome> outcomes)
    {
        if (outcomes.Count == 1)
        {
            return outcomes[0].Ours;
        }

        var misses = outcomes.FindAll(outcome => !outcome.Holds);
        if (misses.Count == 0 && Comparison is not null)
        {
            var least = Show(outcomes.Min(outcome => outcome.Difference), 4);
            var most = Show(outcomes.Max(outcome => outcome.Difference), 4);
            return $"differences of {least} to {most} in all {outcomes.Count:n0} rows";
        }

        if (misses.Count == 0)
        {
            return $"{Span(outcomes.ConvertAll(outcome => outcome.Reading))} in all {outcomes.Count:n0} rows";
        }

        var first = misses.Take(MostShown).Select(miss => $"{miss.Ours} at {Label.Join(LabelsOf(miss.Reading))}");
        return $"off in {misses.Count:n0} of {outcomes.Count:n0} rows: {string.Join("; ", first)}";
    }

    // Null if there is nothing to compare with.
    private Outcome? Judge(Reading reading, Table table)
    {
        if (Comparison is { } key)
        {
            return Compare(reading, table, key);
        }

        if (options.Has(Near))
        {
            return JudgeNear(reading);
        }

        if (options.Find(Overlaps) is [var from, var to])
        {
            var row = reading.Row!.Value;
            var bounds = row.Table.Schema.BoundsOf(_column)!.Value;
            var (low, high) = (row[bounds.Low], row[bounds.High]);
            var ours = $"{reading.Show(4)} ({Show(low, 3)} to {Show(high, 3)})";
            return new(reading, low.Real <= to && high.Real >= from, ours);
        }

        var holds = options.Find(Between) is [var least, var most]
            ? reading.Value.Real >= least && reading.Value.Real <= most
            : reading.Value.Matches(options.Get(EqualTo));
        return new(reading, holds, reading.Show(Digits));
    }

    private Outcome JudgeNear(Reading reading)
    {
        var ours = reading.Show(Digits);
        var tolerance = Number(Within) + Number(Relative) * Math.Abs(Number(Near));
        if (options.Has(Sigmas))
        {
            tolerance += Number(Sigmas) * double.Hypot(reading.StandardError, Number(StandardError));
            ours = double.IsNaN(reading.StandardError)
                ? $"{ours}, which has no standard error; use within or relative"
                : $"{reading.Show(5)} ± {Show(reading.StandardError, 2)}";
        }

        return new(reading, Math.Abs(reading.Value.Real - Number(Near)) <= tolerance * (1 + RoundingSlack), ours);
    }

    private Outcome? Compare(Reading reading, Table table, Option<Options> key)
    {
        var other = options.Get(key);
        var rows = Counterparts(reading, table, other.Find(Where) ?? new Dictionary<string, string>());
        var others = Reading.From(rows, other.Find(OtherColumn) ?? _column, _aggregate);
        if (others.Count == 0)
        {
            return null;
        }

        var sign = key == GreaterThan ? 1 : -1;
        var holds = others.TrueForAll(each => sign * (reading.Value.Real - each.Value.Real) > -Number(Within));
        var hardest = others.MaxBy(each => sign * each.Value.Real)!;
        var difference = reading.Value.Real - hardest.Value.Real;
        return new(reading, holds, $"{reading.Show(4)} against {Span(others)}", difference);
    }

    // The rows that are as the reading's own, but for the changes.
    private Table Counterparts(Reading reading, Table table, IReadOnlyDictionary<string, string> changes)
    {
        if (changes.Count == 0 && reading.Row is { } own)
        {
            return own.Table.Where(row => row == own);
        }

        var kept = (options.Find(Where) ?? changes).ExceptBy(changes.Keys, pair => pair.Key);
        var same = LabelsOf(reading).Where(label => !changes.ContainsKey(label.Column.Name)).ToList();
        return table
            .Matching(changes.Concat(kept).ToDictionary())
            .Where(row => same.TrueForAll(label => row[label.Column.Name] == label.Value));
    }

    private IEnumerable<Label> LabelsOf(Reading reading) =>
        reading.Row is { } row
            ? results
                .LabelsOf(row.Table)
                .Select(name => new Label(row.Table.Schema.Columns[row.Table.Schema.IndexOf(name)], row[name]))
            : [];

    private sealed record Outcome(Reading Reading, bool Holds, string Ours, double Difference = 0);
}
