namespace Untb.Runner.Planning;

/// <summary>
/// How replicates are grouped into steps. The boundaries are fixed, so more replicates reuse the blocks already
/// computed; they widen, so that a small run has work for every core and a large one leaves few files.
/// </summary>
internal static class Blocks
{
    /// <summary>Their number to within a few dozen, without listing them. There are 24 up to replicate 1,000.</summary>
    public static int AboutHowMany(int replicates) => Math.Min(24, replicates / 10 + 1) + replicates / 250;

    public static IEnumerable<(int First, int Count)> Of(int replicates)
    {
        var done = 0;
        while (done < replicates)
        {
            var count = Math.Min(replicates - done, WidthAfter(done));
            yield return (done + 1, count);
            done += count;
        }
    }

    private static int WidthAfter(int done) =>
        done switch
        {
            < 50 => 10,
            < 1000 => 50,
            _ => 250,
        };
}
