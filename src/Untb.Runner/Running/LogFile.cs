using Serilog;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Compact;

namespace Untb.Runner.Running;

/// <summary>A run's full log, as JSON lines. A disk too full for it must not hide how the run ended.</summary>
internal sealed class LogFile(string path) : ILogEventSink, IDisposable
{
    private readonly Logger _file = new LoggerConfiguration()
        .MinimumLevel.Debug()
        .WriteTo.File(new CompactJsonFormatter(), path, buffered: true, flushToDiskInterval: TimeSpan.FromSeconds(5))
        .CreateLogger();

    public void Emit(LogEvent logEvent) => _file.Write(logEvent);

    public void Dispose()
    {
        try
        {
            _file.Dispose();
        }
        catch (IOException)
        {
            // Its last lines are lost; the terminal has the warnings and errors.
        }
    }
}
