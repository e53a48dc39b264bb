namespace Untb.Runner.Reports;

/// <summary>How one expectation turned out.</summary>
/// <param name="Holds">Whether the tables meet it.</param>
/// <param name="Claim">What was checked.</param>
/// <param name="Expected">The published value or condition.</param>
/// <param name="Ours">What the tables hold.</param>
/// <param name="Source">Where it was published.</param>
/// <param name="KnownDifference">The spec's reason why it may not hold.</param>
internal sealed record Verdict(
    bool Holds,
    string Claim,
    string Expected,
    string Ours,
    string Source,
    string? KnownDifference
)
{
    public bool Fails => !Holds && KnownDifference is null;

    public bool Differs => !Holds && KnownDifference is not null;

    public string Word =>
        this switch
        {
            { Holds: true } => "met",
            { Fails: true } => "failed",
            _ => "known difference",
        };

    /// <summary>Such as "5 of 6 expectations met, 1 known difference"; empty if there are none.</summary>
    public static string Count(IReadOnlyCollection<Verdict> verdicts)
    {
        if (verdicts.Count == 0)
        {
            return "";
        }

        var failed = verdicts.Count(each => each.Fails);
        var known = verdicts.Count(each => each.Differs);
        return $"{verdicts.Count - failed - known} of {verdicts.Count} expectations met"
            + (known == 0 ? "" : $", {Plural.Of(known, "known difference")}")
            + (failed == 0 ? "" : $", {failed} FAILED");
    }

    public override string ToString() =>
        $"{Claim}: expected {Expected}, ours is {Ours}{(Differs ? $". {KnownDifference}" : "")}";
}
