using Serilog.Core;
using Serilog.Events;
using Spectre.Console;

namespace Untb.Runner.Cli;

/// <summary>
/// Results go to standard output; logs and progress go to standard error. All text is made harmless first.
/// </summary>
internal sealed class Terminal(TextWriter output, TextWriter errors, bool isLive = false) : ILogEventSink
{
    private const string ClearLine = "\r\e[K";
    private const int WidestProse = 110;

    private readonly Lock _gate = new();
    private bool _showsStatus;

    /// <summary>Whether a person is watching, and takes colour and a redrawn status line.</summary>
    public bool IsLive => isLive;

    /// <summary>Standard output itself, for text that is already escaped.</summary>
    public TextWriter Output => output;

    public TextWriter Errors => errors;

    /// <summary>The columns of the window that standard output goes to; null if it goes elsewhere.</summary>
    public int? Width { get; init; }

    /// <summary>The same for standard error.</summary>
    public int? ErrorWidth { get; init; }

    /// <summary>Whether each line of an error starts with "error: ", for a program that reads them.</summary>
    public bool TagsErrors { get; init; }

    public static Terminal OfProcess()
    {
        var isLive =
            !Console.IsErrorRedirected
            && Environment.GetEnvironmentVariable("TERM") != "dumb"
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && (!OperatingSystem.IsWindows() || EnableEscapeCodes());
        var output = new StreamWriter(Console.OpenStandardOutput()) { NewLine = "\n" };

        // Some consoles start a new line by themselves once the last column is written.
        return new Terminal(output, Console.Error, isLive)
        {
            Width = Console.IsOutputRedirected ? null : WindowWidth() - 1,
            ErrorWidth = Console.IsErrorRedirected ? null : WindowWidth() - 1,
            TagsErrors = Environment.GetEnvironmentVariable("UNTB_TAG_ERRORS") == "1",
        };
    }

    /// <summary>One line, or in a window as many as it needs.</summary>
    public void Print(string line = "")
    {
        foreach (var part in Lines.Fitted(SafeText.Plain(line), Width))
        {
            output.WriteLine(part);
        }
    }

    public void Print(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Print(line);
        }
    }

    /// <summary>Prose, broken between words to fit a window. A file or a pipe gets it as one line.</summary>
    public void Paragraph(string text, string indent = "") =>
        Print(Lines.Fitted(SafeText.Plain(indent + text), Width > WidestProse ? WidestProse : Width));

    /// <summary>The same for several, with an empty line between them.</summary>
    public void Paragraphs(IEnumerable<string> texts)
    {
        foreach (var (index, text) in texts.Index())
        {
            if (index > 0)
            {
                Print();
            }

            Paragraph(text);
        }
    }

    public void Note(string text) => Write(text, null);

    public void Warn(string text) => Write($"warning: {text}", "33");

    /// <summary>One line for each line of the text.</summary>
    public void Fail(string text)
    {
        foreach (var line in text.Split('\n'))
        {
            Write(TagsErrors ? $"error: {line}" : line, "31");
        }
    }

    /// <summary>Redraws the status line; null removes it.</summary>
    public void Status(string? text)
    {
        lock (_gate)
        {
            // A line that wrapped could not be cleared again.
            var fitted = text is null ? "" : SafeText.Shortened(text, WindowWidth() - 2);
            errors.Write(text is null && !_showsStatus ? "" : ClearLine + fitted);
            _showsStatus = text is not null;
        }
    }

    void ILogEventSink.Emit(LogEvent logEvent)
    {
        var text = logEvent.RenderMessage();
        switch (logEvent.Level)
        {
            case >= LogEventLevel.Error:
                Fail(text);
                break;
            case LogEventLevel.Warning:
                Warn(text);
                break;
            default:
                Note(text);
                break;
        }
    }

    // A Windows console must be asked to follow them, and an old one cannot.
    private static bool EnableEscapeCodes()
    {
        var settings = new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error) };
        return AnsiConsole.Create(settings).Profile.Capabilities.Ansi;
    }

    // A terminal that has no size of its own reports 0, and on Windows it may have none to ask for.
    private static int WindowWidth()
    {
        const int Usual = 80;
        try
        {
            return Console.WindowWidth >= 20 ? Console.WindowWidth : Usual;
        }
        catch (IOException)
        {
            return Usual;
        }
    }

    private void Write(string line, string? colour)
    {
        lock (_gate)
        {
            Status(null);
            foreach (var part in Lines.Fitted(SafeText.Plain(line), ErrorWidth))
            {
                errors.WriteLine(isLive && colour is not null ? $"\e[{colour}m{part}\e[0m" : part);
            }
        }
    }
}
