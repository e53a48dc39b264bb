using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Groups;

/// <summary>Each group's I and θ, with their intervals.</summary>
internal static class GroupFigures
{
    private static readonly Column Name = Column.Text(Naming.OfAdded("group"), "");

    public static IEnumerable<Exhibit> Of(Results results)
    {
        if (results.Find(GroupTables.Fits.Name) is not { } all || Status.Estimated(all) is not { RowCount: > 0 } fits)
        {
            return [];
        }

        var named = fits.With(Name, fits.Rows.Select(Value (row) => GroupWords.NameOf(row, results)));
        Plot Figure(string stem, string title, string label)
        {
            var points = new Layer(Mark.Points, named, Name.Name, $"{stem}_hat")
            {
                Low = $"{stem}_low",
                High = $"{stem}_high",
            };
            return new Plot($"compare_groups_{stem}", title, [points])
            {
                XLabel = string.Join(", ", results.Groups.Select(Naming.Plain)),
                YLabel = label,
                LogY = true,
                Facets = [.. results.VaryingAxes(fits).Except(results.Groups)],
                Caption = "With 95% intervals, which assume the neutral model. Real sites vary more, so judge a "
                    + "difference by the test rather than by their overlap.",
            };
        }

        return
        [
            Figure("immigrants", "Immigration by group", "immigration number I"),
            Figure("theta", "Diversity by group", "θ"),
        ];
    }
}
