namespace Untb.Models.Likelihood;

/// <summary>
/// Deals species out to threads. The batches depend on the table alone, so the cores change no digit.
/// </summary>
internal static class Batches
{
    public static int CountFor(int patterns) => Math.Clamp(patterns / 32, 1, 8);
}
