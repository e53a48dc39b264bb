using System.Diagnostics;
using Untb.Runner.Execution;

namespace Untb.Runner.Cli;

/// <summary>Shows how far a run is: a bar on a terminal, and otherwise plain lines at widening intervals.</summary>
internal sealed class Progress : IDisposable
{
    private const int BarWidth = 30;

    private readonly ManualResetEventSlim _done = new();
    private readonly Thread _thread;

    public Progress(Terminal terminal, Tally tally)
    {
        var clock = Stopwatch.StartNew();
        _thread = new Thread(() =>
        {
            while (!_done.Wait(terminal.IsLive ? 100 : (int)Math.Clamp(clock.ElapsedMilliseconds / 2, 1000, 60_000)))
            {
                var text = $"{tally.Computed:n0} of {tally.Total:n0} steps, {clock.Elapsed.TotalSeconds:n0} s";
                var bar = new string('━', BarWidth * tally.Computed / Math.Max(1, tally.Total)).PadRight(BarWidth, '·');
                (terminal.IsLive ? (Action<string>)terminal.Status : terminal.Note)(
                    terminal.IsLive ? $"{bar} {text}" : text
                );
            }

            terminal.Status(null);
        })
        {
            IsBackground = true,
        };
        _thread.Start();
    }

    public void Dispose()
    {
        _done.Set();
        _thread.Join();
        _done.Dispose();
    }
}
