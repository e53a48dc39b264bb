using System.Diagnostics;

namespace Untb.Runner.Tests;

/// <summary>A real process, which is killed if the test leaves it running.</summary>
internal sealed class Child : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(120);

    private readonly Process _process;
    private readonly Task<string> _output,
        _errors;

    public Child(string folder, IReadOnlyList<string> command, params (string Name, string Value)[] environment)
    {
        var start = new ProcessStartInfo(command[0], command.Skip(1))
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        _process = Process.Start(start)!;
        (_output, _errors) = (Drain(_process.StandardOutput), Drain(_process.StandardError));
    }

    /// <summary>The command that starts the built tool.</summary>
    public static string[] Tool => ["dotnet", typeof(UserException).Assembly.Location];

    public static string? Find(params string[] programs) =>
        programs
            .SelectMany(program =>
                (Environment.GetEnvironmentVariable("PATH") ?? "")
                    .Split(Path.PathSeparator)
                    .Select(folder => Path.Combine(folder, program))
            )
            .FirstOrDefault(File.Exists);

    public static Outcome Run(
        string folder,
        IReadOnlyList<string> command,
        params (string Name, string Value)[] environment
    )
    {
        using var child = new Child(folder, command, environment);
        return child.Wait();
    }

    public static void WaitUntil(Func<bool> condition) =>
        Assert.True(SpinWait.SpinUntil(() => condition() || Pause(), Patience), "it never happened");

    public void Signal(string name) => Run(".", ["sh", "-c", $"kill -{name} {_process.Id}"]).Succeeds();

    public Outcome Wait()
    {
        Assert.True(_process.WaitForExit(Patience), "it never ended");
        return new Outcome(_process.ExitCode, _output.Result, _errors.Result);
    }

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
    }

    private static Task<string> Drain(StreamReader reader) =>
        Task.Factory.StartNew(
            reader.ReadToEnd,
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default
        );

    private static bool Pause()
    {
        Thread.Sleep(25);
        return false;
    }
}
