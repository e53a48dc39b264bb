using Untb.Models.Communities;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps;

/// <summary>The column in which a row says why it has no estimate, so that one odd sample never fails a sweep.</summary>
internal static class Status
{
    public const string Ok = "ok",
        Empty = "empty",
        AllSingletons = "all_singletons",
        NoEstimate = "no_finite_estimate";

    public static readonly Column Column = Column.Text(
        "status",
        "`ok`, or why there is no finite estimate, such as `empty`, `one_species` or `all_singletons`."
    );

    public static string Of(Community community) => Of(community.Individuals, community.Richness);

    public static string Of(int individuals, int richness) =>
        richness == 0 ? Empty
        : richness == 1 ? "one_species"
        : richness == individuals ? AllSingletons
        : Ok;

    /// <summary>The rows of a table that have an estimate.</summary>
    public static Table Estimated(Table table) => table.Where(row => row[Column.Name] == Ok);
}
