using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>What a test made of one sample or dataset.</summary>
/// <param name="Row">Its row in the test's table.</param>
/// <param name="PValue">Never 0 if it was simulated, and NaN if nothing could be tested.</param>
/// <param name="IsRejected">The decision before any adjustment; null if there is none to count.</param>
/// <param name="Replicates">The replicates behind a simulated p-value.</param>
internal sealed record Decision(Row Row, double PValue, bool? IsRejected, double? Replicates)
{
    /// <summary>The p-value adjusted for the number of decisions on the same dataset.</summary>
    public double Adjusted { get; init; }

    public bool IsTested => !double.IsNaN(PValue);
}
