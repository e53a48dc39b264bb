using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>What one test found on one census, whichever way it went.</summary>
internal static class TestWords
{
    /// <summary>The most samples or cells that a sentence lists.</summary>
    public const int MostNamed = 6;

    public static string Lead(TestOutcome outcome) => $"The {outcome.Test.Name} test asks {outcome.Test.Question}.";

    public static string NameOf(Row row) => SafeText.Shortened(row[Identity.Sample.Name].ToString());

    public static string AboutOne(TestOutcome outcome)
    {
        var row = outcome.Tested[0];
        var decision = outcome.Rejects ? "rejects neutrality" : "does not reject neutrality";
        if (!outcome.Rejects && outcome.IsAtLimit(row))
        {
            decision = "has too few replicates to decide";
        }

        var replicates = Plural.Of(row[BootstrapTest.Bootstrap.Name].Integer, "neutral replicate");
        var basis = row[BootstrapTest.PValue].Real == outcome.LeastPValue ? "the least possible from" : "from";
        var text = $"{Lead(outcome)} It {decision}: {outcome.Show(row)}, {basis} {replicates}.";
        return outcome.Effect(row) is { } effect ? $"{text} {effect}" : text;
    }

    public static string AboutSeveral(TestOutcome outcome)
    {
        var count = outcome.Tested.Count;
        var level = Prose.Number(outcome.Alpha);
        var below = outcome.Tested.Count(row => row[BootstrapTest.Rejected].IsTrue);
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

        if (!outcome.Rejects && outcome.Tested.Any(outcome.IsAtLimit))
        {
            // Enough for a lone extreme sample to survive at half the level in either test.
            var enough = Math.Ceiling(5 * count / outcome.Alpha);
            text +=
                $" The smallest is at the limit of {Plural.Of(outcome.Bootstrap, "replicate")}; "
                + $"raise bootstrap to {enough:0}.";
        }

        return text;
    }

    public static string Briefly(TestOutcome outcome)
    {
        if (outcome.Rows.Count > 1)
        {
            return $"{outcome.Departures.Count:n0} of {Plural.Of(outcome.Tested.Count, "sample")}, after adjustment";
        }

        var direction = outcome.DirectionOf(outcome.Rows[0]);
        return outcome.Show(outcome.Rows[0]) + (direction is null ? "" : $", {Words(direction.Value)}");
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
        var groups = outcome.Departures.GroupBy(outcome.DirectionOf, NameOf);
        return string.Join("; ", groups.Select(names => $"{Prose.Few([.. names], MostNamed)}{Aside(names.Key)}"));
    }

    private static string Aside(Departure? direction) => direction is null ? "" : $" ({Words(direction.Value)})";

    private static string Words(Departure direction) => direction == Departure.TooEven ? "too even" : "too dominated";
}
