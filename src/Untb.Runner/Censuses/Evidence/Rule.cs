namespace Untb.Runner.Censuses;

/// <summary>One reason to count a column or row, to leave it out, or to ask about it.</summary>
/// <param name="Name">What tests call it.</param>
/// <param name="Use">Its verdict.</param>
/// <param name="Applies">Its test.</param>
/// <param name="Reason">What the user is told. {sign} stands for what the values show.</param>
internal sealed record Rule(string Name, Use Use, Predicate<Series> Applies, string Reason)
{
    /// <summary>Gives a series the verdict of the first rule that applies, if any does.</summary>
    public static void Apply(IEnumerable<Rule> rules, Series series) =>
        series.Rule = rules.FirstOrDefault(rule => rule.Applies(series)) ?? series.Rule;
}
