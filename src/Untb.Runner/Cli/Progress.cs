using System.Diagnostics;
using Untb.Runner.Execution;

namespace Untb.Runner.Cli;

/// <summary>
/// Shows how far a run is, what it waits for and about how long is left: on a terminal as one line that is redrawn, and
/// otherwise as plain lines at widening intervals.
/// </summary>
internal sealed class Progress : IDisposable
{
    // Any sooner, the time left would be guessed from start-up; and a briefer step is gone before it can be read.
    private const double SecondsBeforeEstimate = 3;
    private const double SecondsBeforeNaming = 0.5;

    private readonly ManualResetEventSlim _done = new();
    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Thread _thread;

    public Progress(Terminal terminal, Tally tally)
    {
        _thread = new Thread(() => Show(terminal, tally)) { IsBackground = true };
        _thread.Start();
    }

    public static string Describe(Tally tally, double elapsed)
    {
        var text = $"{tally.Computed:n0}/{Plural.Of(tally.Total, "step")}, {Duration(elapsed)}";
        if (elapsed >= SecondsBeforeEstimate && tally.LeftOverDone() is { } ratio)
        {
            text += $", about {Duration(Rounded(ratio * elapsed))} left";
        }

        if (tally.Longest() is { Seconds: >= SecondsBeforeNaming, Node: var node })
        {
            text += $"; on {node.Step.Name}{(node.Where.Length == 0 ? "" : $" [{node.Where}]")}";
        }

        return text;
    }

    public void Dispose()
    {
        _done.Set();
        _thread.Join();
        _done.Dispose();
    }

    private static double Rounded(double seconds) => 5 * Math.Max(1, Math.Ceiling(seconds / 5));

    private static string Duration(double seconds) =>
        seconds switch
        {
            < 100 => $"{seconds:0} s",
            < 6000 => $"{seconds / 60:0} min",
            _ => $"{seconds / 3600:0.#} h",
        };

    private void Show(Terminal terminal, Tally tally)
    {
        while (!_done.Wait(terminal.IsLive ? 200 : (int)Math.Clamp(_clock.ElapsedMilliseconds / 2, 1000, 60_000)))
        {
            var text = Describe(tally, _clock.Elapsed.TotalSeconds);
            if (terminal.IsLive)
            {
                terminal.Status(text);
            }
            else
            {
                terminal.Note(text);
            }
        }

        terminal.Status(null);
    }
}
