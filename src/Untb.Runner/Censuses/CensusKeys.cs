using Untb.Runner.Settings;
using Layouts = Untb.Runner.Censuses.Layout;

namespace Untb.Runner.Censuses;

/// <summary>The keys of `data`. Each is also a flag of the commands that take a census.</summary>
internal static class CensusKeys
{
    public static readonly Option<string> File = Option.Text(
        "file",
        "The census file, relative to the spec. Under `data`, a list or a pattern makes an axis `file`."
    );

    public static readonly Option<string> Sheet = Option
        .Text(
            "sheet",
            "The workbook's sheet, by name or number, or a file in a zip. Needed only if several hold a census."
        )
        .Optional();

    public static readonly Option<string> Range = Option
        .Text("range", "The cells that hold the table, such as B3:F40, or B3:F for all the rows from there on.")
        .Optional();

    public static readonly Option<string> Layout = Option
        .Text(
            "layout",
            "What a row of the file is.",
            Layouts.Auto,
            Layouts.Counts,
            Layouts.SpeciesRows,
            Layouts.SiteRows,
            Layouts.Long,
            Layouts.Individuals,
            Layouts.Spectrum
        )
        .Or(Layouts.Auto);

    public static readonly Option<IReadOnlyList<string>> Species = Option
        .Text("species", "The column of species names, by name or number; or several, such as genus and epithet.")
        .List()
        .Optional();

    public static readonly Option<string> Count = Option
        .Text("count", "The column of abundances, by name or number.")
        .Optional();

    public static readonly Option<IReadOnlyList<string>> Columns = Option
        .Text("columns", "The columns that hold abundances, as names or `first..last`. A long table's are added up.")
        .List()
        .Optional();

    public static readonly Option<IReadOnlyList<string>> Site = Option
        .Text("site", "The column, or columns, that tell one sample from another.")
        .List()
        .Optional();

    public static readonly Option<string> Time = Option
        .Text("time", "The column of years, numbers or dates of repeated censuses; or `header`, if they head columns.")
        .Optional();

    public static readonly Option<string> DateOrder = Option
        .Text(
            "date_order",
            "The order of day, month and year in `time`. Needed only if the dates could be read several ways.",
            [.. WrittenDate.Orders, WrittenDate.MonthAndYear]
        )
        .Optional();

    public static readonly Option<string> TimeUnit = Option
        .Text("time_unit", "Takes all the dates of a calendar year, or month, as one census.", "year", "month")
        .Optional();

    public static readonly Option<IReadOnlyList<string>> Where = Option
        .Text("where", "Conditions that a row must all meet, such as status=A or dbh>=100.")
        .List()
        .Optional();

    public static readonly Option<IReadOnlyList<string>> Ignore = Option
        .Text("ignore", "Columns to leave out, such as covariates.")
        .List()
        .Optional();

    public static readonly Option<IReadOnlyList<string>> Skip = Option
        .Text("skip", "Rows to leave out, by their label or line number.")
        .List()
        .Optional();

    public static readonly Option<IReadOnlyList<string>> Keep = Option
        .Text(
            "keep",
            "Rows to count though they were in doubt: by label or line, or by the column that raised the doubt."
        )
        .List()
        .Optional();

    public static readonly Option<string> Blank = Option
        .Text(
            "blank",
            "What a record without a count stands for, where the file's format leaves that open.",
            "zero",
            "one"
        )
        .Optional();

    public static readonly Option<IReadOnlyList<string>> Unique = Option
        .Text(
            "unique",
            "The column, or columns, that identify an individual, so that a tree of many stems counts once."
        )
        .List()
        .Optional();

    public static readonly Option<string> Metadata = Option
        .Text("metadata", "A second table, with a row for each site or sample, whose columns `by` may name.")
        .Optional();

    public static readonly Option<string> MetadataId = Option
        .Text("metadata_id", "The metadata's column with the names of the sites or samples; by default its first.")
        .Optional();

    public static readonly Option<IReadOnlyList<string>> By = Option
        .Text("by", "Columns of the census or its metadata that sort the samples into groups, each analysed apart.")
        .List()
        .Optional();

    public static readonly Option<IReadOnlyList<string>> Group = Option
        .Text("group", "Takes only one of those groups: its value in each column of `by`.")
        .List()
        .Optional();

    /// <summary>Those of `by` that the metadata lacks, so that the census must have them. No user writes it.</summary>
    public static readonly Option<IReadOnlyList<string>> OwnBy = Option.Text("by (own)", "").List().Optional();

    public static readonly Option<bool> Pool = Option
        .Boolean("pool", "Adds all samples into one, or those of each group and time.")
        .Or(false);

    public static readonly Option<bool> Counted = Option
        .Boolean("counted", "Says that the values are counts of individuals, though they look like presences or cover.")
        .Optional();

    public static readonly Option<bool> Header = Option
        .Boolean("header", "Whether the table starts with a row of names. Needed only if that is unclear.")
        .Optional();

    public static readonly Option<string> Decimal = Option
        .Text(
            "decimal",
            "The decimal mark. Needed only if a number such as 1.234 could be read both ways.",
            "point",
            "comma"
        )
        .Optional();

    public static readonly Option<string> Delimiter = Option
        .Text("delimiter", "What separates the cells of a text file: one character, `tab` or `space`.")
        .Optional();

    public static readonly Option<string> Encoding = Option
        .Text("encoding", "The text encoding, such as windows-1250, if it is not Unicode or Windows-1252.")
        .Optional();

    public static readonly Option<string> Sha256 = Option
        .Text("sha256", "The file's SHA-256; any other content is refused.")
        .Optional();

    public static readonly Option<string> Source = Option
        .Text("source", "Where to get the file, shown when it is missing.")
        .Optional();

    public static IReadOnlyList<Option> All { get; } =
    [
        File,
        Sheet,
        Range,
        Layout,
        Species,
        Count,
        Columns,
        Site,
        Time,
        DateOrder,
        TimeUnit,
        Where,
        Ignore,
        Skip,
        Keep,
        Blank,
        Unique,
        Metadata,
        MetadataId,
        By,
        Group,
        Pool,
        Counted,
        Header,
        Decimal,
        Delimiter,
        Encoding,
        Sha256,
        Source,
    ];

    /// <summary>The flag that stands for a key.</summary>
    public static string FlagOf(Option key) => $"--{key.Name.Replace('_', '-')}";
}
