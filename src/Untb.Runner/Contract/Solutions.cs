using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>How calibration hands its solutions to the model's blocks, which keeps the DAG fixed however many there are.</summary>
internal static class Solutions
{
    public static readonly TableSchema Schema = new(
        "_solutions",
        "The value of one unknown in one solution.",
        [Identity.Solution, Column.Text("unknown", "As in ModelSource.Unknowns."), Column.Real("value", "")]
    );

    /// <summary>The source at each solution, or the source itself if nothing in it is `fit`.</summary>
    public static IEnumerable<(Label[] Solution, ModelSource Source)> Apply(ModelSource source, StepContext context) =>
        source.Unknowns.Count == 0
            ? [([], source)]
            : context
                .InputsNamed(Schema.Name)
                .SelectMany(table => table.Rows)
                .GroupBy(row => row[Identity.Solution.Name])
                .Select(rows =>
                    (
                        new[] { new Label(Identity.Solution, rows.Key) },
                        rows.Aggregate(source, (known, row) => known.With(row["unknown"].ToString(), row["value"].Real))
                    )
                );
}
