using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Untb.Runner;

/// <summary>Runs another program to its end. Arguments go to it as they are, never through a shell.</summary>
internal sealed record ChildProcess(string Program, IReadOnlyList<string> Arguments)
{
    private const int MostCharacters = 1 << 27;

    private bool _flooded;

    public string Input { get; init; } = "";

    public string? Folder { get; init; }

    /// <summary>The environment variables that it does not inherit.</summary>
    public Predicate<string> HidesVariable { get; init; } = _ => false;

    public required TimeSpan TimeLimit { get; init; }

    /// <summary>The end of a program's standard error, on one line; null if it is empty.</summary>
    public static string? LastLines(string errors)
    {
        var lines = errors.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var last = lines.TakeLast(5).Select(line => SafeText.Shortened(line, 200));
        return lines.Length == 0 ? null : string.Join(" | ", last);
    }

    public static string WithLastLines(string fault, string errors) =>
        LastLines(errors) is { } last ? $"{fault}. Its last messages: {last}" : fault;

    /// <exception cref="UserException">It could not start, passed the time limit, or printed without end.</exception>
    public (int ExitCode, string Output, string Errors) Run(CancellationToken cancellation)
    {
        using var process = Start();
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var killer = limit.Token.Register(() => process.Kill(entireProcessTree: true));
        limit.CancelAfter(TimeLimit);
        Task<string> output = Drain(process.StandardOutput, limit),
            errors = Drain(process.StandardError, limit);
        try
        {
            Task.WaitAll(
                [Feed(process.StandardInput), output, errors, process.WaitForExitAsync(limit.Token)],
                limit.Token
            );
            limit.Token.ThrowIfCancellationRequested();
            return (process.ExitCode, output.Result, errors.Result);
        }
        catch (Exception) when (limit.IsCancellationRequested)
        {
            process.Kill(entireProcessTree: true);
            cancellation.ThrowIfCancellationRequested();
            var fault = _flooded
                ? $"{Program} printed more than {MostCharacters >> 20} MB, and was stopped"
                : $"{Program} did not end within its time limit of {TimeLimit.TotalSeconds:0.###} s, and was stopped";

            // A process that escaped the kill may hold the pipe open, so the wait is short.
            Task.WaitAny([errors], millisecondsTimeout: 1000, cancellation);
            throw new UserException(WithLastLines(fault, errors.IsCompletedSuccessfully ? errors.Result : ""));
        }
    }

    // Pipes block, so each gets a thread of its own rather than starving the pool.
    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private Task<string> Drain(StreamReader reader, CancellationTokenSource limit) =>
        OnOwnThread(() =>
        {
            var (text, buffer) = (new StringBuilder(), new char[1 << 14]);
            for (var count = reader.Read(buffer); count > 0; count = reader.Read(buffer))
            {
                if (text.Append(buffer, 0, count).Length > MostCharacters)
                {
                    _flooded = true;
                    limit.Cancel();
                    break;
                }
            }

            return text.ToString();
        });

    private Task<bool> Feed(StreamWriter writer) =>
        OnOwnThread(() =>
        {
            try
            {
                writer.Write(Input);
                writer.Close();
                return true;
            }
            catch (IOException)
            {
                // It ended without reading its input; its exit code says the rest.
                return false;
            }
        });

    // .NET would look in the current folder first, where anyone's `sh` may lie.
    private string? Locate()
    {
        if (Path.GetFileName(Program) != Program)
        {
            return Program;
        }

        string[] extensions = OperatingSystem.IsWindows() ? [".exe", ".com", ""] : [""];
        return (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Where(Path.IsPathFullyQualified)
            .SelectMany(folder => extensions.Select(extension => Path.Combine(folder, Program + extension)))
            .FirstOrDefault(IsExecutable);
    }

    private static bool IsExecutable(string path)
    {
        const UnixFileMode Anyone = UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;
        return File.Exists(path) && (OperatingSystem.IsWindows() || (File.GetUnixFileMode(path) & Anyone) != 0);
    }

    private Process Start()
    {
        var failure = new UserException($"cannot start '{Program}'; check that it is installed and on the PATH");
        var start = new ProcessStartInfo(Locate() ?? throw failure, Arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardInputEncoding = new UTF8Encoding(false),
        };
        foreach (var variable in start.Environment.Keys.ToList().FindAll(HidesVariable))
        {
            start.Environment.Remove(variable);
        }

        try
        {
            return Process.Start(start)!;
        }
        catch (Exception error) when (error is Win32Exception or InvalidOperationException)
        {
            throw failure;
        }
    }
}
