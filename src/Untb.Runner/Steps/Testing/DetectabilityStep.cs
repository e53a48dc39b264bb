using Untb.Models.Inference;
using Untb.Models.Numerics;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

internal sealed class DetectabilityStep : SweepAnalysis
{
    private const string Reached = "reached";

    private static readonly Option<double> Level = Option.Real("power", "The power wanted.", Bounds.OpenUnit).Or(0.8);

    private static readonly TableSchema Schema = new(
        "detectability",
        "One range of an axis over which the power is enough.",
        [
            Column.Text("along", "The axis."),
            Column.Real("level", "The power wanted."),
            Column.Text("status", "`reached`; `possible` if only the power's interval gets there; or `not_reached`."),
            Column.Real("smallest", "Where the range starts, interpolated between grid values."),
            Column.Real("smallest_low", "Where the upper end of the power's 95% interval gets to the level."),
            Column.Real("smallest_high", "Where its lower end does; missing if it never does."),
            Column.Real("largest", "Where the range ends."),
            Column.Real("largest_low", "Where the interval's lower end leaves the level."),
            Column.Real("largest_high", "Where its upper end does."),
            Column.Boolean("open_below", "Whether the range starts at the grid's edge, and so may go on."),
            Column.Boolean("open_above", "Whether it ends at the grid's edge."),
        ]
    );

    public override string Name => Schema.Name;

    public override string Description =>
        "Finds the ranges of an axis, such as the size or a strength, over which the test's power reaches a level.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Along, Level];

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override string Needs => "power";

    public override string? Headline(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            return null;
        }

        static string Show(Value value) =>
            value.IsMissing ? "beyond the grid" : Prose.Number(double.Parse(value.Real.ToString("g3")));
        var (first, columns) = (table.Rows.First(), results.Varying(table));
        var found = table
            .Rows.Where(row => row["status"] == Reached)
            .Select(row =>
                $"{(row["open_below"].IsTrue ? $"from {Show(row["smallest"])} or less" : $"from {Show(row["smallest"])} ({Show(row["smallest_low"])} to {Show(row["smallest_high"])})")}"
                + $"{(row["open_above"].IsTrue ? "" : $" up to {Show(row["largest"])}")}{Prose.At(row, columns)}"
            )
            .ToList();
        var lead = $"Power reaches {first["level"].Real:0.#%}";
        return found.Count == 0
            ? $"{lead} at no {first["along"]} in the grid."
            : $"{lead} for {first["along"]} {string.Join("; ", found.Take(3))}{(found.Count > 3 ? $"; and in {found.Count - 3} more ranges" : "")}.";
    }

    protected override void Analyse(IReadOnlyList<(double Position, CellInput Cell)> points, Work work)
    {
        var level = work.Options.Get(Level);
        var rows = points.SelectMany(point => point.Cell.Rows(Needs).Select(row => (point.Position, Row: row)));
        foreach (
            var line in rows.GroupBy(each =>
                each.Row.Table.Schema.Has(Identity.Solution.Name) ? each.Row[Identity.Solution.Name] : Value.Missing
            )
        )
        {
            IReadOnlyList<Interval> Ranges(string column) =>
                Detectability.Ranges([.. line.Select(each => (each.Position, each.Row[column].Real))], level);
            var (part, likely, sure, possible) = (
                new Output(),
                Ranges("power"),
                Ranges("power_low"),
                Ranges("power_high")
            );
            void Add(string status, Interval? range, Interval? outer, List<Interval> inner) =>
                part.Add(
                    Schema,
                    work.Options.Get(Along),
                    level,
                    status,
                    range?.Low,
                    outer?.Low,
                    inner.Count == 0 ? Value.Missing : inner[0].Low,
                    range?.High,
                    inner.Count == 0 ? Value.Missing : inner[^1].High,
                    outer?.High,
                    range is null ? Value.Missing : range.Value.Low == line.First().Position,
                    range is null ? Value.Missing : range.Value.High == line.Last().Position
                );

            static bool Within(Interval inner, Interval outer) => inner.Low >= outer.Low && inner.High <= outer.High;
            foreach (var outer in possible)
            {
                var inside = likely.Where(range => Within(range, outer)).ToList();
                inside.ForEach(range => Add(Reached, range, outer, [.. sure.Where(each => Within(each, range))]));
                if (inside.Count == 0)
                {
                    Add("possible", null, outer, []);
                }
            }

            if (possible.Count == 0)
            {
                Add("not_reached", null, null, []);
            }

            work.Output.Absorb(part, line.Key.IsMissing ? [] : [new Label(Identity.Solution, line.Key)]);
        }
    }
}
