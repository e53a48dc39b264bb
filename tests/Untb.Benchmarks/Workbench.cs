using System.Diagnostics;
using Untb.Models.Communities;
using Untb.Runner;
using Untb.Runner.Cli;
using Untb.Tests.Support;

namespace Untb.Benchmarks;

/// <summary>A scratch folder in which to run the tool, in this process or in its own.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public static string BciPath { get; } = Repository.PathOf("experiments/data/bci.csv");

    public static Community Bci { get; } =
        new([
            .. File.ReadLines(BciPath)
                .Skip(1)
                .Select(line => line.Split(',')[1..].Select(int.Parse))
                .Aggregate((sum, plot) => [.. sum.Zip(plot, (a, b) => a + b)]),
        ]);

    public static string Program => typeof(UserException).Assembly.Location;

    /// <summary>The untb.dll of another build to compare with, if UNTB_BASELINE names one.</summary>
    public static string? Baseline => Environment.GetEnvironmentVariable("UNTB_BASELINE");

    public string this[string name] => _folder[name];

    public static void RunHere(params string[] arguments)
    {
        using var errors = new StringWriter();
        if (App.Run(arguments, new Terminal(TextWriter.Null, errors), CancellationToken.None) != 0)
        {
            throw new InvalidOperationException(errors.ToString());
        }
    }

    public string Write(string name, IEnumerable<string> lines)
    {
        File.WriteAllLines(this[name], lines);
        return this[name];
    }

    /// <summary>The whole process's seconds, and its peak resident megabytes as last seen.</summary>
    public (double Seconds, double Megabytes) RunProcess(params string[] arguments) => RunBuild(Program, arguments);

    /// <summary>The same for any build of untb.dll.</summary>
    public (double Seconds, double Megabytes) RunBuild(string program, string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(
            new ProcessStartInfo("dotnet", [program, .. arguments])
            {
                WorkingDirectory = _folder.Path,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        var printed = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(50))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        return process.ExitCode == 0
            ? (clock.Elapsed.TotalSeconds, peak / 1e6)
            : throw new InvalidOperationException(printed.Result[1]);
    }

    public void Dispose() => _folder.Dispose();

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            return 0; // It has just ended.
        }
    }
}
