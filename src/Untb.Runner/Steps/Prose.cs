using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps;

/// <summary>Phrases for headlines that hold for one row or many.</summary>
internal static class Prose
{
    /// <summary>"12", or "12 to 4,096" where the rows differ.</summary>
    public static string Range(Table table, string column) => Range(table.Rows.Select(row => row[column].Real));

    public static string Range(IEnumerable<double> numbers)
    {
        var values = numbers.Where(value => !double.IsNaN(value)).ToList();
        if (values.Count == 0)
        {
            return "undefined";
        }

        string low = Number(values.Min()),
            high = Number(values.Max());
        return low == high ? low : $"{low} to {high}";
    }

    /// <summary>A column's mean over each cell's replicates: their range, or for one cell with its error.</summary>
    public static string CellMeans(Results results, Table table, string column)
    {
        var axes = results.VaryingCells(table);
        var means = table
            .Rows.GroupBy(row => At(row, axes))
            .Select(cell => Untb.Models.Inference.Estimate.Of(cell.Select(row => row[column].Real)))
            .ToList();
        var range = Range(means.Select(each => each.Mean));
        if (means.Count == 1 && means[0].StandardError > 1e-9)
        {
            return $"{range} (standard error {Number(Roughly(means[0].StandardError))})";
        }

        return range;
    }

    /// <summary>The same for a column of shares or of true and false, in percent.</summary>
    public static string CellShares(Results results, Table table, string column)
    {
        var axes = results.VaryingCells(table);
        var cells = table.Rows.Where(row => !row[column].IsMissing).GroupBy(row => At(row, axes));
        var means = cells.Select(cell => cell.Average(row => row[column].Real)).ToList();
        if (means.Count == 0)
        {
            return "none";
        }

        var (low, high) = (Percent(means.Min()), Percent(means.Max()));
        return low == high ? low : $"{low} to {high}";
    }

    public static string Number(double value) =>
        Math.Abs(value) switch
        {
            double.PositiveInfinity => value > 0 ? "∞" : "−∞",
            >= 1000 and < 1e15 => value.ToString("n0"),
            _ => NumberText.Rounded(value, 4),
        };

    /// <summary>Two digits, for a number that is only weakly determined.</summary>
    public static double Roughly(double value) => double.Parse(value.ToString("g2"));

    public static string Capitalised(string text) => char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"a", "a and b", "a, b and c".</summary>
    public static string List(IEnumerable<string> items, string conjunction = "and")
    {
        var all = items.ToList();
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} {conjunction} {all[^1]}";
    }

    /// <summary>The same, cut short: "a, b and 7 more".</summary>
    public static string Few(IReadOnlyList<string> items, int most) =>
        items.Count <= most ? List(items) : List([.. items.Take(most), $"{items.Count - most:n0} more"]);

    /// <summary>A share as a percentage, which is 0% or 100% only if it is exactly that.</summary>
    public static string Percent(double share) =>
        share switch
        {
            > 0 and < 0.001 => "under 0.1%",
            > 0.999 and < 1 => "over 99.9%",
            < 0.095 or > 0.99 => $"{share:0.#%}",
            _ => $"{share:0%}",
        };

    /// <summary>"c=1, size=200".</summary>
    public static string Where(Row row, IEnumerable<string> columns) =>
        string.Join(", ", columns.Select(name => $"{Naming.Plain(name)}={Label(row, name)}"));

    /// <summary>A label's value, rounded unless it is a time: 1995.25 is not 1995.</summary>
    private static string Label(Row row, string name) =>
        name == Identity.Time.Name ? row[name].ToString() : row[name].ToString(4);

    /// <summary>" at c=1, size=200" from the columns that tell the rows apart; empty for a lone row.</summary>
    public static string At(Row row, IReadOnlyList<string> columns) =>
        columns.Count == 0 ? "" : $" at {Where(row, columns)}";

    /// <summary>"1.7 to ∞".</summary>
    public static string Span(double low, double high) => $"{Number(low)} to {Number(high)}";

    /// <summary>"θ = 48 (95% interval 38 to 63)", from the columns that start with a stem.</summary>
    public static string Estimate(Row fit, string symbol, string stem)
    {
        var (low, high) = (fit[$"{stem}_low"], fit[$"{stem}_high"]);
        var interval = low.IsMissing || high.IsMissing ? "" : $" (95% interval {Span(low.Real, high.Real)})";
        return $"{symbol} = {Number(fit[$"{stem}_hat"].Real)}{interval}";
    }

    /// <summary>The headline of a table with one fit for each sample, or null if there is no table.</summary>
    /// <param name="results">The spec's tables.</param>
    /// <param name="schema">The table, which has a status.</param>
    /// <param name="subject">What was fitted.</param>
    /// <param name="estimates">The symbol and column of each estimate, whose range is given for many samples.</param>
    /// <param name="aboutOne">The sentences for a lone sample, which give its uncertainty.</param>
    public static string? AboutFits(
        Results results,
        TableSchema schema,
        string subject,
        (string Symbol, string Column)[] estimates,
        Func<Row, string> aboutOne
    )
    {
        if (results.Find(schema.Name) is not { } table)
        {
            return null;
        }

        var fitted = table.Where(row => !row[estimates[^1].Column].IsMissing);
        if (fitted.RowCount == 0)
        {
            return $"{subject} gives no estimate: {Status.Explain(table.Rows)}.";
        }

        if (table.RowCount == 1)
        {
            return aboutOne(table.Rows.First());
        }

        var ranges = estimates
            .Where(estimate => fitted.Rows.Any(row => !row[estimate.Column].IsMissing))
            .Select(estimate => $"{estimate.Symbol} = {Range(fitted, estimate.Column)}");
        var others = table.RowCount - fitted.RowCount;
        return $"{subject} gives estimates of {List(ranges)} over {fitted.RowCount:n0} {Samples(results)}"
            + (others == 0 ? "." : $", and none for {others:n0} more.")
            + string.Concat(estimates.Select(estimate => OpenIntervals(fitted, estimate.Symbol, estimate.Column)));
    }

    public static string Samples(Results results)
    {
        var isPrepared = results.Cells.Any(cell => cell.Preparations.Count > 0);
        return results.Source == SourceKind.Model && !isPrepared ? "simulated communities" : "samples";
    }

    /// <summary>What an analysis of many samples ran on: "3 groups", "3 times", or "3 cells of the grid".</summary>
    public static string Occasions(Results results, long count)
    {
        if (results.HasTimes)
        {
            var cell = results.IsOneCensus ? "group" : "cell";
            return results.Cells.Count == 1
                ? Plural.Of(count, "time")
                : $"{Plural.Of(count, "combination")} of {cell} and time";
        }

        return results.IsOneCensus ? Plural.Of(count, "group") : $"{Plural.Of(count, "cell")} of the grid";
    }

    /// <summary>A sentence to follow a range of estimates, if some are not bounded above; or else nothing.</summary>
    public static string OpenIntervals(Table table, string symbol, string column)
    {
        var high = table.Schema.BoundsOf(column)?.High;
        var open = high is null ? 0 : table.Rows.Count(row => double.IsPositiveInfinity(row[high].Real));
        return open == 0 ? "" : $" For {open:n0} of them the interval of {symbol} has no upper end.";
    }

    /// <summary>What one trial of a power analysis is.</summary>
    public static string Datasets(Results results, long count = 2)
    {
        var hasSites = results.Cells.Any(cell => cell.Shape.Sites > 1);
        var (one, many) = results.Source switch
        {
            _ when results.Cells.Any(cell => cell.Shape.HasDraws) => ("subsample", "subsamples"),
            SourceKind.Model when hasSites => ("set of sites", "sets of sites"),
            SourceKind.Model => ("community", "communities"),
            _ when results.HasTimes => ("trial", "trials"),
            _ => ("sample", "samples"),
        };
        return count == 1 ? one : many;
    }

    /// <summary>
    /// A column's median over the replicates of each cell, with its spread if there is one cell: "40 (95% of them 33
    /// to 48)", or "39 to 41".
    /// </summary>
    public static string CellMedians(Results results, Table table, string column)
    {
        var axes = results.VaryingOccasions(table);
        var cells = table
            .Rows.Where(row => !row[column].IsMissing)
            .GroupBy(row => At(row, axes), row => row[column].Real)
            .Select(cell => cell.Order().ToList())
            .ToList();

        // Order statistics, since interpolation cannot handle an infinite estimate.
        static double Quantile(List<double> sorted, double share) =>
            sorted[(int)Math.Round(share * (sorted.Count - 1))];
        var medians = Range(cells.Select(cell => (cell[(cell.Count - 1) / 2] + cell[cell.Count / 2]) / 2));
        return cells is [{ Count: >= 40 } only]
            ? $"{medians} (95% of them {Span(Quantile(only, 0.025), Quantile(only, 0.975))})"
            : medians;
    }
}
