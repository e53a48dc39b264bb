using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>The warnings of a burn-in that may not have reached equilibrium.</summary>
internal static class BurnInWords
{
    public static string TooShort(long generations, long byDefault) =>
        $"a burn_in of {generations:n0} generations is under five relaxation times, so the communities may not have "
        + $"settled; leave it out to get {byDefault:n0}";

    public static string Unsettled(string model, string atFirstCell, int otherCells, Value generations)
    {
        var others = otherCells > 0 ? $" and in {Plural.Of(otherCells, "more cell")}" : "";
        return $"{model}: the communities have not settled{atFirstCell}{others}: richness or Shannon's index still "
            + $"moved in the second half of the {generations} generations (see table burn_in). To see whether that "
            + "matters, run again with --set model.burn_in_times=4.";
    }
}
