using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Comparing;

/// <summary>
/// Compares the replicates of one cell as distributions, since replicate 3 of one run has nothing to do with replicate
/// 3 of another. A replicate with several rows counts once, by their mean.
/// </summary>
internal sealed class ReplicateComparer(TablePair pair, List<Row> old, List<Row> now, IReadOnlyList<Label> labels)
{
    private readonly List<List<Row>> _old = ByReplicate(pair, old);
    private readonly List<List<Row>> _new = ByReplicate(pair, now);

    public void Compare(IEnumerable<string> columns, TableComparison result)
    {
        foreach (var name in columns)
        {
            var differs = !old.Select(row => row[name]).SequenceEqual(now.Select(row => row[name]));
            if (!differs || (pair[name].Noise != Noise.None && IsDetail(name)))
            {
                continue;
            }

            var found = Measures(name).Select(measure => Weigh(name, measure)).OfType<Difference>().ToList();
            foreach (var difference in found)
            {
                result.Add(difference, difference.Old != difference.New || difference.Evidence.PValue < 1);
            }

            if (pair[name].Noise == Noise.None && found.TrueForAll(each => each.Old == each.New))
            {
                result.Remarks.Add(new($"Some rows of {pair.Name}.{name} differ at {Where}.", Judgement.Changed));
            }
        }
    }

    private string Where => labels.Count == 0 ? "the same replicates" : Label.Join(labels);

    private static List<List<Row>> ByReplicate(TablePair pair, List<Row> rows)
    {
        var number = pair.RepetitionIn(rows[0].Table);
        return [.. rows.GroupBy(row => number is null ? Value.Missing : row[number]).Select(same => same.ToList())];
    }

    private static List<double> Sample(List<List<Row>> replicates, string column, Measure measure)
    {
        double Mean(List<Row> rows) =>
            rows.Select(row => measure.Read(row[column]))
                .Where(value => !double.IsNaN(value))
                .DefaultIfEmpty(double.NaN)
                .Average();
        return [.. replicates.Select(Mean).Where(value => !double.IsNaN(value))];
    }

    // Intervals and counts of trials follow the column that they belong to. A simulated p-value's own distribution
    // depends on how many replicates it had and on early stopping, so where there is a decision, that speaks for it.
    private bool IsDetail(string name) =>
        pair[name].Noise == Noise.Implied
        || pair[name].Role is ColumnRole.LowerBound or ColumnRole.UpperBound or ColumnRole.StandardError
        || pair.Values.Any(other => pair[other] is { Role: ColumnRole.PValue } p && p.RefersTo == name)
        || (pair[name].Role == ColumnRole.PValue && pair.Values.Any(other => pair[other].Role == ColumnRole.Decision));

    private IEnumerable<Measure> Measures(string name)
    {
        var cells = old.Concat(now).Select(row => row[name]).ToList();
        var present = cells.FindAll(cell => !cell.IsMissing);
        if (present.Count < cells.Count)
        {
            yield return new("share missing", cell => cell.IsMissing ? 1 : 0, IsShare: true);
        }

        if (present.TrueForAll(cell => cell.IsNumber))
        {
            yield return new("median", cell => cell.Real, IsShare: false);
        }
        else if (present.TrueForAll(cell => cell.Type == ColumnType.Boolean))
        {
            yield return new("share true", cell => cell.Real, IsShare: true);
        }
        else
        {
            var commonest = present.CountBy(cell => cell).MaxBy(each => each.Value).Key;
            var summary = $"share '{SafeText.Shortened($"{commonest}", 30)}'";
            yield return new(summary, cell => cell == commonest ? 1 : 0, IsShare: true);
        }
    }

    private Difference? Weigh(string name, Measure measure)
    {
        var (before, after) = (Sample(_old, name, measure), Sample(_new, name, measure));
        if (before.Count == 0 || after.Count == 0)
        {
            return null;
        }

        // Estimates can be infinite, so the median is the better summary, unless it hides the difference.
        var byMean = measure.IsShare || Median(before) == Median(after);
        var (from, to) = byMean ? (before.Average(), after.Average()) : (Median(before), Median(after));
        var noise = pair[name].Noise;
        if (from == to && noise is Noise.None or Noise.Unknown)
        {
            return null;
        }

        var evidence = noise switch
        {
            Noise.None => Evidence.Exact,
            Noise.Unknown => Evidence.None,
            _ => Evidence.OfSamples(before, after) with { IsOverstated = noise == Noise.Compound },
        };
        return new Difference(pair.Name, name, labels, from, to, evidence)
        {
            Summary = byMean && !measure.IsShare ? "mean" : measure.Name,
            Role = measure.IsShare ? ColumnRole.Share : ColumnRole.Plain,
        };
    }

    // Interpolating by a difference would turn two infinities into NaN.
    private static double Median(List<double> values)
    {
        var sorted = values.Order().ToList();
        return (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2;
    }

    /// <summary>A way to read a cell as a number, and the name of its summary.</summary>
    private sealed record Measure(string Name, Func<Value, double> Read, bool IsShare);
}
