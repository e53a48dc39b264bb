using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Models;

/// <summary>Warns, before any work, of a model that will take minutes or more for every single community.</summary>
internal static class LongWork
{
    public const double MostGenerations = 1e7;
    public const double MostEvents = 1e10;

    /// <summary>Deaths and births that are drawn by the weights of species cost more than uniform ones.</summary>
    public const double MostWeightedEvents = 1e9;

    /// <param name="amount">The work of one community.</param>
    /// <param name="most">What takes about a minute.</param>
    /// <param name="unit">What is counted.</param>
    /// <param name="cause">The settings that make it so, and the way out.</param>
    public static IEnumerable<OptionProblem> Check(double amount, double most, string unit, string cause)
    {
        if (amount > most)
        {
            var message = $"each community needs {amount:n0} {unit}, which will take very long; {cause}";
            yield return new(null, message, IsWarning: true);
        }
    }
}
