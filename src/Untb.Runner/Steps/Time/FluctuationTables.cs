using Untb.Runner.Contract;
using Untb.Runner.Steps.Testing;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Time;

/// <summary>The tables of `fluctuation`.</summary>
internal static class FluctuationTables
{
    public const string OneCensus = "one_census",
        TooLittleChange = "too_little_change";

    public const string From = "time_from",
        To = "time_to";

    public static readonly Column Excess = Column.Real(
        "excess",
        "How much more the common species changed than the rarer ones imply, in standard deviations under drift."
    );

    public static readonly TableSchema Sites = new TableSchema(
        "fluctuation",
        "The test of one site through time.",
        [
            Column.Integer("censuses", "The censuses that found any individuals."),
            Column.Real("correlation", "The mean correlation between the counts of successive censuses."),
            Excess,
            Column.Real("turnover_ratio", "With tags: the squared changes over those that deaths and recruits allow."),
            Column.PValue(
                BootstrapTest.PValue,
                "That of `excess`. With tags, twice the smaller of the next two.",
                BootstrapTest.Bootstrap.Name
            ),
            Column.Real("excess_p_value", "The upper tail of `excess`, the site counting as one of its replicates."),
            Column.Real("turnover_p_value", "The same for `turnover_ratio`."),
            Column.Integer(BootstrapTest.Bootstrap.Name, "The replicates used."),
            Column.Decision(BootstrapTest.Rejected, "Whether the p-value, before any adjustment, is below alpha."),
            Column.Text(Status.Column.Name, $"`ok`, or why there is no test, such as `{OneCensus}`."),
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Species = new(
        "fluctuation_species",
        "One species between two successive censuses, if either found it.",
        [
            Column.Real(From, "The time of the earlier census.").As(ColumnRole.Label),
            Column.Real(To, "The time of the later one.").As(ColumnRole.Label),
            Column.Text("species", "Its name.").AsRawData(),
            Column.Integer("earlier", "Its count in the earlier census.").AsRawData(),
            Column.Integer("later", "Its count in the later one.").AsRawData(),
            Column.Real("expected", "The later count, had it kept its share of the community.").AsRawData(),
            Column.Real("squared_change", "Scaled so that drift gives about its mean count, on average.").AsRawData(),
            Column.Real("z", "The normal deviate that is as unlikely under drift; negative if its share fell."),
            Column.PValue(BootstrapTest.PValue, "Two-sided, and no less than 1e-14."),
            Column.Boolean("flagged", "Whether that is below alpha, after adjusting for the site's number of rows."),
        ]
    );

    public static readonly TableSchema Replicates = new TableSchema(
        "fluctuation_replicates",
        "One neutral replicate.",
        [Column.Repetition("draw", "Its number, from 1."), Excess]
    ).FreeOfRawData();

    /// <summary><see cref="Species"/>, with times of the census's own type.</summary>
    public static TableSchema SpeciesAt(Moment time)
    {
        Column Typed(Column column) =>
            column.Name is From or To ? column with { Type = time.Label.Column.Type } : column;
        return Species with { Columns = [.. Species.Columns.Select(Typed)] };
    }
}
