using Untb.Models.Inference;
using Untb.Runner.Contract;

namespace Untb.Runner.Steps.Testing;

/// <summary>What one test found on one census, whichever way it went.</summary>
internal static class TestWords
{
    /// <summary>The most samples or cells that a sentence lists.</summary>
    public const int MostNamed = 6;

    public static string Lead(string name, HypothesisTest test) => $"The {name} test asks {test.Question}.";

    public static string Lead(TestOutcome outcome) => Lead(outcome.Name, outcome.Test);

    public static string AboutOne(TestOutcome outcome)
    {
        var only = outcome.Tested[0];
        var decision = $"{(outcome.Rejects ? "rejects" : "does not reject")} {outcome.Test.Hypothesis}";
        if (!outcome.Rejects && outcome.IsAtLimit(only))
        {
            decision = "has too few replicates to decide";
        }

        var basis = "";
        if (only.Replicates is { } replicates)
        {
            var isLeast = outcome.IsAtLimit(only) && outcome.StoredPValue(only) > 0;
            var count = Plural.Of((long)replicates, "neutral replicate");
            basis = isLeast ? $", the least possible from {count}" : $", from {count}";
        }

        return $"{Lead(outcome)} It {decision}: {outcome.Show(only)}{basis}. {outcome.Effect(only)}".TrimEnd();
    }

    public static string AboutSeveral(TestOutcome outcome)
    {
        var count = outcome.Tested.Count;
        var level = Prose.Number(outcome.Alpha);
        var below = outcome.Tested.Count(decision => decision.IsRejected == true);
        if (below == 0)
        {
            return $"{Lead(outcome)} Its p-value is below {level} in none of them.";
        }

        var text = $"{Lead(outcome)} Its p-value is below {level} in {below:n0} of {count:n0}, {Survivors(outcome)}.";
        if (below > outcome.Departures.Count && PValueNoise.ChanceOfAtLeast(below, count, outcome.Alpha) < 0.01)
        {
            var byChance = outcome.Alpha * count;
            text += $" If the samples were independent, chance would put only about {byChance:0.#} below {level}.";
        }

        if (!outcome.Rejects && outcome.Tested.FirstOrDefault(outcome.IsAtLimit) is { } extreme)
        {
            // Enough for a lone extreme sample to survive at half the level in either test.
            var enough = Math.Ceiling(5 * count / outcome.Alpha);
            text +=
                $" The smallest is at the limit of {Plural.Of((long)extreme.Replicates!.Value, "replicate")}; "
                + $"raise bootstrap to {enough:0}.";
        }

        return text;
    }

    public static string Briefly(TestOutcome outcome)
    {
        if (outcome.Decisions.Count > 1)
        {
            var tested = Plural.Of(outcome.Tested.Count, outcome.Unit);
            return $"{outcome.Departures.Count:n0} of {tested}, after adjustment";
        }

        var direction = outcome.DirectionOf(outcome.Decisions[0]);
        return outcome.Show(outcome.Decisions[0]) + (direction is null ? "" : $", {Words(direction.Value)}");
    }

    private static string Survivors(TestOutcome outcome)
    {
        var count = outcome.Departures.Count;
        if (count == 0)
        {
            return "but none survives the adjustment";
        }

        var survive = count == 1 ? "survives" : "survive";
        return $"and {count:n0} {survive} the adjustment: {Named(outcome)}";
    }

    private static string Named(TestOutcome outcome)
    {
        var groups = outcome.Departures.GroupBy(outcome.DirectionOf, outcome.NameOf);
        return string.Join("; ", groups.Select(names => $"{Prose.Few([.. names], MostNamed)}{Aside(names.Key)}"));
    }

    private static string Aside(Departure? direction) => direction is null ? "" : $" ({Words(direction.Value)})";

    private static string Words(Departure direction) => direction == Departure.TooEven ? "too even" : "too dominated";
}
