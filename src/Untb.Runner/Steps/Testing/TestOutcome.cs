using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>How one test came out on one census, with all its groups.</summary>
internal sealed class TestOutcome
{
    private readonly Analysis _step;
    private readonly Results _results;

    private TestOutcome(Analysis step, List<Row> rows, Results results)
    {
        var cell = results.CellOf(rows[0]);
        _step = step;
        _results = results;
        Test = cell.Tests[step];
        Alpha = cell.Components[step].Get(HypothesisTest.Alpha);
        Decisions = Test.Decide(rows, Alpha);
        Tested = [.. Decisions.Where(decision => decision.IsTested)];
        Departures = [.. Tested.Where(each => Test.Rejects(each.Adjusted, Alpha)).OrderBy(each => each.PValue)];
    }

    public string Name => _step.Name;

    public HypothesisTest Test { get; }

    public Scope Scope => _step.Scope;

    public bool IsPerSample => Scope == Scope.Sample;

    public double Alpha { get; }

    public IReadOnlyList<Decision> Decisions { get; }

    public IReadOnlyList<Decision> Tested { get; }

    /// <summary>The decisions that reject once their number is allowed for, the most extreme first.</summary>
    public IReadOnlyList<Decision> Departures { get; }

    public bool Rejects => Departures.Count > 0;

    /// <summary>Every test's outcome in every cell.</summary>
    public static IEnumerable<TestOutcome> AllIn(Results results) =>
        results.Tests.SelectMany(test => Of(test, results));

    /// <summary>A test's outcome in each cell where it is one.</summary>
    public static IEnumerable<TestOutcome> Of(Analysis step, Results results)
    {
        var rows = step.Test is { } test ? results.Find(test.Table.Name)?.Rows.Where(test.IsDecision) : null;
        return (rows ?? [])
            .Where(row => results.CellOf(row).Tests.ContainsKey(step))
            .GroupBy(results.CensusKey)
            .Select(cell => new TestOutcome(step, [.. cell], results));
    }

    /// <summary>The columns that say what a decision is about: its group, sample and time, if it has them.</summary>
    public IEnumerable<string> Subjects =>
        _results.Groups.Concat([Identity.Sample.Name, Identity.Time.Name]).Where(Table.Schema.Has);

    /// <summary>What one decision is about.</summary>
    public string Unit =>
        Scope switch
        {
            Scope.Sample => IsGrouped && _results.Cells.All(cell => cell.Shape.Samples == 1) ? "group" : "sample",
            Scope.Series => IsGrouped && IsPooled ? "group" : "site",
            _ when Table.Schema.Has(Identity.Time.Name) => IsGrouped ? "comparison" : "time",
            _ => IsGrouped ? "group" : "comparison",
        };

    private Table Table => Decisions[0].Row.Table;

    private bool IsGrouped => _results.Groups.Count > 0;

    private bool IsPooled => _results.Cells.All(cell => cell.Shape.Sites == 1);

    /// <summary>Tells a decision's subject from any other. Without labels, the row's number serves.</summary>
    public string KeyOf(Decision decision) =>
        Subjects.Any() ? string.Join('\0', Subjects.Select(name => decision.Row[name])) : $"{decision.Row.Index}";

    /// <summary>The same for sentences, where long names are shortened and may then look alike.</summary>
    public string NameOf(Decision decision) => NameOf(decision.Row);

    /// <summary>The same for a row of any of the test's tables.</summary>
    public string NameOf(Row row)
    {
        string Shown(string column) => SafeText.Shortened(row[column].ToString());
        var group = string.Join(" / ", _results.Groups.Select(Shown));
        var hasTime = Table.Schema.Has(Identity.Time.Name);
        var isNamed = Table.Schema.Has(Identity.Sample.Name) && Unit != "group" && !(hasTime && IsPooled);
        var place = Joined(" in ", isNamed ? Shown(Identity.Sample.Name) : "", group);
        var name = Joined(" at ", place, hasTime ? Shown(Identity.Time.Name) : "");
        return name.Length > 0 ? name : $"row {row.Index + 1}";

        static string Joined(string word, params string[] parts) =>
            string.Join(word, parts.Where(part => part.Length > 0));
    }

    public Departure? DirectionOf(Decision decision) => Test.Direction(decision.Row);

    public string? Effect(Decision decision) => Test.Effect(decision.Row, _results.For(_step));

    public string WhyUntested(Decision decision) => Test.WhyUntested(decision.Row) ?? "it has no p-value";

    /// <summary>The p-value as the table has it, which may be 0.</summary>
    public double StoredPValue(Decision decision) => decision.Row[Test.PValue!.Name].Real;

    /// <summary>The smallest p-value that a decision's replicates can vouch for; NaN if none was simulated.</summary>
    public double LeastPValue(Decision decision) => Test.Tails(decision.Row) / (decision.Replicates + 1) ?? double.NaN;

    /// <summary>Whether no replicate was as extreme as a sample, so that its p-value is only an upper bound.</summary>
    public bool IsAtLimit(Decision decision) => decision.PValue <= LeastPValue(decision) * (1 + 1e-9);

    /// <summary>Whether another seed could well put an adjusted p-value on the other side of a level.</summary>
    public bool IsBorderline(Decision decision, double level)
    {
        // The level as it applies to this sample's own p-value.
        var threshold = level * decision.PValue / decision.Adjusted;
        return decision.Replicates is { } replicates
            && PValueNoise.IsNear(decision.PValue, threshold, Test.Tails(decision.Row), (int)replicates);
    }

    /// <summary>
    /// "p = 0.13" or "p &lt; 0.001", with more digits where rounding would hide the side of the level.
    /// </summary>
    public string Show(Decision decision)
    {
        var isNearLevel = Math.Abs(StoredPValue(decision) / Alpha - 1) < 0.1;
        var text = CellFormat.Show(decision.Row, Test.PValue!.Name, isNearLevel ? 4 : 2);
        return text.StartsWith('<') ? $"p < {text[1..]}" : $"p = {text}";
    }
}
