using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Sites;

/// <summary>The test of a whole table in `multi_sample`: which of its rows decides, and what it shows.</summary>
internal static class JointTest
{
    // A dataset has these three rows, in this order.
    public const string Turnover = "turnover";
    public const string FirstAxis = "first_axis";
    public const string Joint = "joint";

    public static HypothesisTest Declaration { get; } =
        new(MultiSampleTables.Test, "whether the samples differ more than neutral samples from one pool do")
        {
            Hypothesis = "the fitted neutral model",
            Finding = "its samples differ from one another too much.",
            IncludesLevel = true,
            IsDecision = row => row["statistic"] == Joint,
            Tails = Statistics,
            Effect = Explain,
        };

    private static Row TurnoverOf(Row joint) => joint with { Index = joint.Index - 2 };

    private static Row AxisOf(Row joint) => joint with { Index = joint.Index - 1 };

    // Two samples have no first axis.
    private static int Statistics(Row joint) => AxisOf(joint)["p_value"].IsMissing ? 1 : 2;

    private static string Explain(Row joint, Results results)
    {
        var options = results.CellOf(joint).Components.First(each => each.Key is MultiSampleStep).Value;
        var alpha = options.Get(HypothesisTest.Alpha);
        var tables = joint["bootstrap"].Integer;
        if (Statistics(joint) / (tables + 1.0) > alpha)
        {
            return $"It cannot reject at the {Prose.Percent(alpha)} level with {Plural.Of(tables, "neutral table")}; "
                + "raise bootstrap.";
        }

        bool Stands(Row statistic) => Statistics(joint) * statistic["p_value"].Real <= alpha;
        List<string> findings = [];
        if (Stands(TurnoverOf(joint)))
        {
            findings.Add($"the common species differ more between samples (G_ST is {Against(TurnoverOf(joint))})");
        }

        if (Stands(AxisOf(joint)))
        {
            findings.Add($"more of the variation between samples lies along one axis ({Against(AxisOf(joint))})");
        }

        if (findings.Count == 0)
        {
            return "It sees only samples that differ too much, not those that are too alike, and it needs many.";
        }

        var causes = MultiSampleWords.MayBeUnequal(results)
            ? "Unequal immigration alone can do that, so test again with an I for each sample: `immigration: each` "
                + "in a spec, or `untb fit --model multi_sample --immigration each`."
            : "Habitats can do that, and so can neutral dispersal between neighbouring sites.";
        return $"Compared with neutral tables, {Prose.List(findings)}. {causes}";
    }

    private static string Against(Row row) => $"{row["value"].ToString(2)} against {row["neutral_mean"].ToString(2)}";
}
