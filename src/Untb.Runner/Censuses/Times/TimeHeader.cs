namespace Untb.Runner.Censuses;

/// <summary>A table whose rows are species, with a column for each time: `time: header`.</summary>
internal static class TimeHeader
{
    /// <summary>The value of `time` that asks for it, unless a column has that name.</summary>
    public const string Name = "header";

    // R puts an X before a name that starts with a digit.
    public static TimeCell CellOf(Field field) =>
        new(field.Name is ['X', >= '0' and <= '9', ..] ? new CellText(field.Name[1..]) : field.Header, null, field);

    public static bool IsTime(Field field) => TimeParser.IsTime(CellOf(field).Cell);

    /// <summary>Whether so many columns are headed by years that they could hardly be anything else.</summary>
    public static bool AreYears(IEnumerable<Field> fields) =>
        fields.Count(field => int.TryParse(field.Name.TrimStart('X'), out var year) && year is >= 1800 and <= 2100) > 1;

    public static Layout Find(Candidates table)
    {
        if (table.GivenLayout is not (Layout.Auto or Layout.SpeciesRows))
        {
            throw table.Findings.Refusal(
                $"time: {Name} needs a row for each species, but layout is {table.GivenLayout}; leave that out"
            );
        }

        if (table.GivenAmounts.Count == 0)
        {
            throw table.Findings.Refusal(
                "no column is headed by a number or a date; give --time the name of the column of times"
            );
        }

        var species = new LayoutMaker(table).SpeciesOrOnlyText(new SpeciesChooser(table).Choose());
        RefuseOtherCounts(table, species);
        return new Layout(Layout.SpeciesRows, species, table.Sites, table.GivenAmounts);
    }

    // A census whose heading is mistyped must not be dropped.
    private static void RefuseOtherCounts(Candidates table, IReadOnlyList<Field> species)
    {
        var other = table.Numbers.Except(species).FirstOrDefault(field => field.Role == Role.Unknown && !field.IsEmpty);
        if (other is not null && !table.Options.Has(CensusKeys.Columns) && !table.Options.Has(CensusKeys.Count))
        {
            throw table.Findings.Refusal(
                $"column {other} holds numbers, but is not headed by a time; head it with a number or a date, name it "
                    + $"with --site, or leave it out with {Findings.Flag("ignore", table.Reference(other))}"
            );
        }
    }
}
