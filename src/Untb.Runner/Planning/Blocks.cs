namespace Untb.Runner.Planning;

/// <summary>
/// How replicates are grouped into steps. The boundaries are fixed, so more replicates reuse the blocks already
/// computed; they widen, so that a small run has work for every core and a large one leaves few files.
/// </summary>
internal static class Blocks
{
    public static IEnumerable<(int First, int Count)> Of(int replicates)
    {
        for (var done = 0; done < replicates;)
        {
            var count = Math.Min(
                replicates - done,
                done switch
                {
                    < 50 => 10,
                    < 1000 => 50,
                    _ => 250,
                }
            );
            yield return (done + 1, count);
            done += count;
        }
    }
}
