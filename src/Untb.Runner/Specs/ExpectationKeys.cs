using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>The keys of one entry under `expect`.</summary>
internal static class ExpectationKeys
{
    public static readonly Option<string> Table = Option.Text("table", "The table to read.");

    public static readonly Option<IReadOnlyDictionary<string, string>> Where = Option
        .Map("where", "Keeps the rows with these values.")
        .Optional();

    public static readonly Option<string> Column = Option.Text("column", "The column to check, in every row kept.");

    public static readonly Option<string> Aggregate = Option
        .Text("aggregate", "Checks one summary of the rows instead.", "mean", "median", "min", "max", "sum", "count")
        .Optional();

    public static readonly Option<double> Near = Number(
        "near",
        "The published value. Give `within`, `relative` or `sigmas` with it; they add up."
    );

    public static readonly Option<double> Within = Tolerance("within", "An absolute tolerance, also for a comparison.");

    public static readonly Option<double> Relative = Tolerance("relative", "A tolerance as a share of the value.");

    public static readonly Option<double> Sigmas = Tolerance("sigmas", "A tolerance in Monte Carlo standard errors.");

    public static readonly Option<double> StandardError = Tolerance(
        "standard_error",
        "The published value's own standard error, which `sigmas` combines with ours."
    );

    public static readonly Option<IReadOnlyList<double>> Between = Pair(
        "between",
        "The least and greatest values allowed."
    );

    public static readonly Option<IReadOnlyList<double>> Overlaps = Pair(
        "overlaps",
        "A published interval that ours must overlap."
    );

    public static readonly Option<double> Published = Number(
        "published",
        "The published value itself, to show beside the interval of `overlaps` or `between`."
    );

    public static readonly Option<string> EqualTo = Option.Text("equals", "The exact value.").Optional();

    public static readonly Option<string> OtherColumn = Column.Optional();

    public static readonly Option<Options> GreaterThan = Option
        .Group("greater_than", "The cell to exceed: the same row but for these values.", Where, OtherColumn)
        .Optional();

    public static readonly Option<Options> LessThan = Option
        .Group("less_than", "The cell to stay below, likewise.", Where, OtherColumn)
        .Optional();

    public static readonly Option<string> Claim = Option.Text("claim", "What is being checked, in words.").Optional();

    public static readonly Option<string> Source = Option.Text("source", "Where it was published.").Optional();

    public static readonly Option<string> KnownDifference = Option
        .Text("known_difference", "Why ours differs. A miss is then shown, and does not fail the run.")
        .Optional();

    public static readonly Option<IReadOnlyList<string>> SkipIn = Option
        .Text("skip_in", "Profiles too small to check it.")
        .List()
        .Optional();

    public static IReadOnlyList<Option> Conditions { get; } = [Near, Between, Overlaps, EqualTo, GreaterThan, LessThan];

    public static IReadOnlyList<Option> All { get; } =
    [
        Table,
        Where,
        Column,
        Aggregate,
        .. Conditions,
        Within,
        Relative,
        Sigmas,
        StandardError,
        Published,
        Claim,
        Source,
        KnownDifference,
        SkipIn,
    ];

    public static List<(Option Key, string Column)> ColumnsUsed(Options options)
    {
        var column = options.Get(Column);
        List<(Option, string)> used = [(Column, column)];
        foreach (var name in options.Find(Where)?.Keys ?? [])
        {
            used.Add((Where, name));
        }

        foreach (var key in new[] { GreaterThan, LessThan }.Where(options.Has))
        {
            var other = options.Get(key);
            foreach (var name in other.Find(Where)?.Keys ?? [])
            {
                used.Add((key, name));
            }

            used.Add((key, other.Find(OtherColumn) ?? column));
        }

        return used;
    }

    public static IEnumerable<OptionProblem> Check(Options options)
    {
        if (Conditions.Count(options.Has) != 1)
        {
            yield return new(null, $"give exactly one of {string.Join(", ", Conditions.Select(key => key.Name))}");
        }

        if (options.Has(Near) && !options.Has(Within) && !options.Has(Relative) && !options.Has(Sigmas))
        {
            yield return new(Near, "needs a tolerance; add within, relative or sigmas");
        }

        foreach (var key in new[] { Within, Relative, Sigmas, StandardError }.Where(options.Has))
        {
            if (!HasEffect(key, options))
            {
                var partner = key == StandardError ? Sigmas : Near;
                yield return new(key, $"has no effect here; it goes with {partner.Name}");
            }
        }

        foreach (var key in new[] { Between, Overlaps }.Where(options.Has))
        {
            var ends = options.Get(key);
            if (ends.Count != 2 || ends[0] > ends[1])
            {
                yield return new(key, "must be two numbers, the smaller first");
            }
        }

        if (options.Has(Published) && !options.Has(Overlaps) && !options.Has(Between))
        {
            yield return new(Published, "has no effect here; it goes with overlaps or between");
        }

        if (options.Has(Overlaps) && options.Has(Aggregate))
        {
            yield return new(Aggregate, "cannot go with overlaps; use between");
        }
    }

    private static bool HasEffect(Option<double> tolerance, Options options)
    {
        if (tolerance == StandardError)
        {
            return options.Has(Sigmas);
        }

        var compares = options.Has(GreaterThan) || options.Has(LessThan);
        return options.Has(Near) || (compares && tolerance == Within);
    }

    private static Option<double> Number(string name, string description) =>
        Option.Real(name, description, Bounds.Any).Optional();

    private static Option<double> Tolerance(string name, string description) =>
        Option.Real(name, description, Bounds.AtLeast(0)).Optional();

    private static Option<IReadOnlyList<double>> Pair(string name, string description) =>
        Option.Real(name, description, Bounds.Any).List().OrInfinity().Optional();
}
