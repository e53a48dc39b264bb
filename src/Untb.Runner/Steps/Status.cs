using Untb.Models.Communities;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps;

/// <summary>The column that says why a row has no estimate, so that one odd sample never fails a sweep.</summary>
internal static class Status
{
    public const string Ok = "ok",
        Empty = "empty",
        OneSpecies = "one_species",
        AllSingletons = "all_singletons",
        NoEstimate = "no_finite_estimate";

    public static readonly Column Column = Column.Text(
        "status",
        "`ok`, or why there is no finite estimate, such as `empty`, `one_species` or `all_singletons`."
    );

    public static string Of(Community community) => Of(community.Individuals, community.Richness);

    public static string Of(int individuals, int richness)
    {
        if (richness == 0)
        {
            return Empty;
        }

        if (richness == 1)
        {
            return OneSpecies;
        }

        return richness == individuals ? AllSingletons : Ok;
    }

    /// <summary>The rows of a table that have an estimate.</summary>
    public static Table Estimated(Table table) => table.Where(row => row[Column.Name] == Ok);

    /// <summary>Why some rows have no estimate, in words.</summary>
    public static string Explain(IEnumerable<Row> rows) =>
        Prose.List(rows.Select(row => Explain(row[Column.Name].ToString())).Distinct(), "or");

    public static string Explain(string status) =>
        status switch
        {
            Empty => "there are no individuals",
            OneSpecies => "there is only one species",
            AllSingletons => "every species has just one individual",
            Sites.SiteStatus.Unnamed => "species cannot be matched between the samples, since they have no names",
            Sites.SiteStatus.OneSample => "it compares samples, and there is only one (leave out pool, or name site)",
            Time.FluctuationTables.OneCensus => "there is only one census",
            Time.FluctuationTables.TooLittleChange => "there are too few species, or their shares never change",
            NoEstimate => "the likelihood has no peak",
            _ => status.Replace('_', ' '),
        };
}
