using Microsoft.Data.Sqlite;

namespace Untb.Runner.DerivedTables;

/// <summary>The aggregates that SQLite lacks. They follow R's, but skip missing values as SQL's own do.</summary>
internal sealed class StatisticFunctions(QueryLimits limits)
{
    private long _valuesHeld;

    public static IReadOnlyList<string> Names { get; } = ["mean", "median", "sd", "quantile"];

    public void AddTo(SqliteConnection connection)
    {
        void Add(string name, Func<List<double>, double> statistic) =>
            connection.CreateAggregate<double?, Group?, double?>(
                name,
                null,
                Collect,
                group => Finish(group, statistic),
                isDeterministic: true
            );

        Add("mean", values => values.Average());
        Add("median", values => Quantile(values, 0.5));
        Add("sd", StandardDeviation);
        connection.CreateAggregate<double?, double?, Group?, double?>(
            "quantile",
            null,
            CollectWithProbability,
            group => Finish(group, values => Quantile(values, group!.Probability!.Value)),
            isDeterministic: true
        );
    }

    // Definition 7 of Hyndman and Fan (1996), which is R's default.
    private static double Quantile(List<double> values, double probability)
    {
        values.Sort();
        var position = (values.Count - 1) * probability;
        var below = values[(int)Math.Floor(position)];
        var above = values[(int)Math.Ceiling(position)];
        var weight = position - Math.Floor(position);

        // Equal neighbours may be infinite, and 0 × ∞ is no number.
        return below == above ? below : (1 - weight) * below + weight * above;
    }

    private static double StandardDeviation(List<double> values)
    {
        var mean = values.Average();
        return Math.Sqrt(values.Sum(value => (value - mean) * (value - mean)) / (values.Count - 1));
    }

    private Group CollectWithProbability(Group? group, double? value, double? probability)
    {
        if (probability is not (>= 0 and <= 1) || (group is not null && group.Probability != probability))
        {
            throw new QueryException("quantile needs one probability from 0 to 1; write it as quantile(x, 0.975)");
        }

        return Collect(group ?? new Group(probability), value);
    }

    private Group Collect(Group? group, double? value)
    {
        group ??= new Group(Probability: null);
        if (value is null)
        {
            return group;
        }

        _valuesHeld++;
        if (_valuesHeld * sizeof(double) > limits.ResultBytes)
        {
            throw new QueryException($"its statistics hold over {limits.ResultBytes >> 20} MB; {QueryErrors.DoLess}");
        }

        group.Values.Add(value.Value);
        return group;
    }

    private double? Finish(Group? group, Func<List<double>, double> statistic)
    {
        if (group is null || group.Values.Count == 0)
        {
            return null;
        }

        _valuesHeld -= group.Values.Count;
        var result = statistic(group.Values);
        return double.IsNaN(result) ? null : result;
    }

    private sealed record Group(double? Probability)
    {
        public List<double> Values { get; } = [];
    }
}
