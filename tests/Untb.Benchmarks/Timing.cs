using System.Diagnostics;

namespace Untb.Benchmarks;

internal static class Timing
{
    public static double Seconds(Action work)
    {
        var start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>The fastest round, since other load on the machine only ever adds time.</summary>
    public static double BestSeconds(int rounds, Action work) => Enumerable.Range(0, rounds).Min(_ => Seconds(work));
}
