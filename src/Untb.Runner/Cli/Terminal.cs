using Serilog.Core;
using Serilog.Events;

namespace Untb.Runner.Cli;

/// <summary>Results go to standard output; logs and progress go to standard error. All text is made harmless first.</summary>
internal sealed class Terminal(TextWriter output, TextWriter errors, bool isLive = false) : ILogEventSink
{
    private const string ClearLine = "\r\e[K";

    private readonly Lock _gate = new();
    private bool _showsStatus;

    /// <summary>Whether a person is watching, and takes colour and a redrawn status line.</summary>
    public bool IsLive => isLive;

    /// <summary>Standard output itself, for text that is already escaped.</summary>
    public TextWriter Output => output;

    public TextWriter Errors => errors;

    public static Terminal OfProcess()
    {
        var isLive =
            !Console.IsErrorRedirected
            && Environment.GetEnvironmentVariable("TERM") != "dumb"
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));
        return new Terminal(new StreamWriter(Console.OpenStandardOutput()) { NewLine = "\n" }, Console.Error, isLive);
    }

    public void Print(string line = "") => output.WriteLine(SafeText.Plain(line));

    public void Note(string text) => Write(text, null);

    public void Warn(string text) => Write($"warning: {text}", "33");

    /// <summary>One line for each line of the text.</summary>
    public void Fail(string text) => text.Split('\n').ToList().ForEach(line => Write(line, "31"));

    /// <summary>Redraws the status line; null removes it.</summary>
    public void Status(string? text)
    {
        lock (_gate)
        {
            errors.Write(text is null && !_showsStatus ? "" : ClearLine + text);
            _showsStatus = text is not null;
        }
    }

    void ILogEventSink.Emit(LogEvent logEvent) =>
        (
            logEvent.Level switch
            {
                LogEventLevel.Warning => Warn,
                >= LogEventLevel.Error => Fail,
                _ => (Action<string>)Note,
            }
        )(logEvent.RenderMessage());

    private void Write(string line, string? colour)
    {
        lock (_gate)
        {
            Status(null);
            errors.WriteLine(
                isLive && colour is not null ? $"\e[{colour}m{SafeText.Plain(line)}\e[0m" : SafeText.Plain(line)
            );
        }
    }
}
