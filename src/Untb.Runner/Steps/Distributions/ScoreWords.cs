using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

/// <summary>A comparison of paired scores in words.</summary>
internal static class ScoreWords
{
    /// <summary>A clause on a row that has the <see cref="ScoreColumns"/>.</summary>
    public static string Verdict(Row row, string rival)
    {
        var difference = row["difference"].Real;
        var margin = row["margin_95"].Real;
        if (double.IsNaN(margin))
        {
            return $"too few surveys can be compared with {rival}";
        }

        return $"the logistic-J fits {Comparison(difference, margin)} {rival} "
            + $"(mean score {row["logistic_j_mean"].Real:0.00} against {row["rival_mean"].Real:0.00} "
            + $"over {Plural.Of(row["surveys"].Integer, "survey")}, difference {difference:0.00} ± {margin:0.00})";
    }

    private static string Comparison(double difference, double margin)
    {
        if (difference > margin)
        {
            return "better than";
        }

        return difference < -margin ? "worse than" : "neither clearly better nor worse than";
    }
}
