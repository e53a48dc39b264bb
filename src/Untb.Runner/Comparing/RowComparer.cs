using MathNet.Numerics;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Comparing;

/// <summary>Compares one row with its old self, each column as its role allows.</summary>
internal sealed class RowComparer(TablePair pair, Row old, Row now, IReadOnlyList<Label> labels)
{
    private TableSchema Schema => pair.New.Schema;

    public void Compare(IEnumerable<string> columns, TableComparison result)
    {
        foreach (var name in columns)
        {
            var (role, noise) = (pair[name].Role, pair[name].Noise);
            var isDetail = IsDetail(name);
            if (noise == Noise.None ? !Differs(name) : isDetail && role != ColumnRole.Decision)
            {
                continue;
            }

            var evidence = noise == Noise.None ? Evidence.Exact : Weigh(name);
            var difference = new Difference(pair.Name, name, labels, old[name], now[name], evidence)
            {
                Role = role,
                IsDetail = isDetail,
                Zeros = (Zero(old, name), Zero(now, name)),
            };
            result.Add(difference, Differs(name));
        }
    }

    private static string? Zero(Row row, string column) =>
        row[column].Real == 0 ? CellFormat.Show(row, column, 1) : null;

    private static double Number(Row row, string? column) =>
        column is not null && row.Table.Schema.Has(column) ? row[column].Real : double.NaN;

    // As text, since a column of whole numbers may have become one of reals.
    private bool Differs(string column) => old[column] != now[column] && $"{old[column]}" != $"{now[column]}";

    // Whether another column of the row speaks for this one.
    private bool IsDetail(string name)
    {
        var roles = pair[name];
        var isRandom = roles.Noise != Noise.None;
        if (roles.Role is ColumnRole.LowerBound or ColumnRole.UpperBound or ColumnRole.StandardError)
        {
            return roles.RefersTo is { } estimate
                && pair.IsShared(estimate)
                && (pair[estimate].Noise != Noise.None || (!isRandom && Differs(estimate)));
        }

        if (roles.Role == ColumnRole.Decision)
        {
            return PValueColumn() is { } p && Differs(p);
        }

        var countsTrials = Schema.Columns.Any(each =>
            each.Role is ColumnRole.Share or ColumnRole.PValue && each.RefersTo == name
        );
        return roles.Noise == Noise.Implied || (isRandom && countsTrials);
    }

    private string? PValueColumn() => pair.Values.FirstOrDefault(name => pair[name].Role == ColumnRole.PValue);

    private Evidence Weigh(string name)
    {
        var roles = pair[name];
        if (roles.Role == ColumnRole.Decision && PValueColumn() is { } p)
        {
            // Another decision on the same p-value means another level.
            return Differs(p) ? Weigh(p) : Evidence.Exact;
        }

        var evidence = roles.Role switch
        {
            ColumnRole.Share => OfTrials(name, expected => Math.Round(expected)),

            // A two-sided p-value is twice a share of the replicates. For a one-sided one, halving errs on the side
            // of noise. Rounding down removes the 1 that the sample adds as one of its own replicates.
            ColumnRole.PValue => OfTrials(name, expected => Math.Floor(expected / 2 + 1e-9)),
            _ when Schema.Companion(name, ColumnRole.StandardError) is { } error => OfStandardErrors(name, error),
            _ when Schema.BoundsOf(name) is var (low, high) => OfIntervals(name, low, high),
            _ => Evidence.None,
        };
        return evidence with { IsOverstated = roles.Noise == Noise.Compound };
    }

    private Evidence OfTrials(string name, Func<double, double> count)
    {
        var (before, after) = (Number(old, pair[name].RefersTo), Number(now, pair[name].RefersTo));
        bool IsSound(Row row, double trials) => row[name].Real is >= 0 and <= 1 && trials is >= 1 and <= 1e8;
        if (!IsSound(old, before) || !IsSound(now, after))
        {
            return Evidence.None;
        }

        var (successes, others) = (count(old[name].Real * before), count(now[name].Real * after));
        return Evidence.OfCounts((int)successes, (int)before, (int)others, (int)after);
    }

    private Evidence OfStandardErrors(string name, string error)
    {
        var z = Math.Abs(now[name].Real - old[name].Real) / double.Hypot(Number(old, error), Number(now, error));
        return double.IsNaN(z) ? Evidence.None : new Evidence(SpecialFunctions.Erfc(z / Math.Sqrt(2)));
    }

    // An interval declares no level, so it can show only that a difference is noise. A missing end is open.
    private Evidence OfIntervals(string name, string low, string high)
    {
        bool IsKnown(Row row) => !double.IsNaN(Number(row, low)) || !double.IsNaN(Number(row, high));
        var areApart = Number(old, high) < Number(now, low) || Number(now, high) < Number(old, low);
        var areBothThere = !old[name].IsMissing && !now[name].IsMissing;
        return areBothThere && IsKnown(old) && IsKnown(now) && !areApart ? new Evidence(1) : Evidence.None;
    }
}
