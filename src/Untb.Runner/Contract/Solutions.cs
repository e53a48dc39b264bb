using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>
/// How calibration hands its solutions to the model's blocks, which keeps the DAG fixed however many there are.
/// </summary>
internal static class Solutions
{
    public static readonly TableSchema Schema = new(
        "_solutions",
        "The value of one unknown in one solution.",
        [Identity.Solution, Column.Text("unknown", "As in ModelSource.Unknowns."), Column.Real("value", "")]
    );

    /// <summary>The source at each solution, or the source itself if nothing in it is `fit`.</summary>
    public static IEnumerable<(Label[] Solution, ModelSource Source)> Apply(ModelSource source, StepContext context)
    {
        if (source.Unknowns.Count == 0)
        {
            yield return ([], source);
            yield break;
        }

        var rows = context.InputsNamed(Schema.Name).SelectMany(table => table.Rows);
        foreach (var solution in rows.GroupBy(row => row[Identity.Solution.Name]))
        {
            var solved = source;
            foreach (var row in solution)
            {
                solved = solved.With(row["unknown"].ToString(), row["value"].Real);
            }

            yield return ([new Label(Identity.Solution, solution.Key)], solved);
        }
    }
}
