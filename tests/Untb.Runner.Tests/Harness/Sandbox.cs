using Untb.Runner.Cli;
using Untb.Runner.ParquetFiles;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

/// <summary>A test with a folder of its own, in which it gives commands as a user would.</summary>
public abstract class Sandbox : IDisposable
{
    internal const string Sweep = """
        untb: 1
        title: A sweep
        seed: 7
        grid: {c: [0.5, 4]}
        model: {type: pc, size: 200, c: $c, m: 0.1}
        metacommunity: {type: logseries, theta: 20}
        replicates: 20
        analyses: [summary]
        tests: {neutrality: {bootstrap: 50}}

        """;

    internal const string Neutral = """
        untb: 1
        model: {type: neutral, size: 50, m: 0.5}
        metacommunity: {type: logseries, theta: 5}
        replicates: 3
        analyses: [summary, ewens]

        """;

    internal static readonly string Bci = Repository.PathOf("experiments/data/bci.csv");

    private readonly TemporaryFolder _folder = new();

    internal string Root => _folder.Path;

    internal static string Fixture(string name) => Repository.PathOf($"tests/Untb.Runner.Tests/Fixtures/{name}");

    public void Dispose()
    {
        _folder.Dispose();
        GC.SuppressFinalize(this);
    }

    internal static void Copy(string from, string to)
    {
        foreach (var file in Directory.EnumerateFiles(from, "*", SearchOption.AllDirectories))
        {
            var target = Path.Combine(to, Path.GetRelativePath(from, file));
            Directory.CreateDirectory(Path.GetDirectoryName(target)!);
            File.Copy(file, target, overwrite: true);
        }
    }

    internal static SettingsTask Snapshot(string text) =>
        Verify(text).UseDirectory(Repository.PathOf("tests/Untb.Runner.Tests/Snapshots"));

    internal string In(string name) => _folder[name];

    internal string Write(string name, string text)
    {
        AtomicFile.WriteText(In(name), text);
        return In(name);
    }

    /// <summary>Runs in this process. The sandbox's path is removed from what it prints.</summary>
    internal Outcome Untb(params string[] arguments)
    {
        using StringWriter output = new() { NewLine = "\n" },
            errors = new() { NewLine = "\n" };
        var code = App.Run(arguments, new Terminal(output, errors), CancellationToken.None);
        string Clean(StringWriter text) =>
            text.ToString().Replace(Root + Path.DirectorySeparatorChar, "", StringComparison.Ordinal);
        return new Outcome(code, Clean(output), Clean(errors));
    }

    /// <summary>Writes `spec.yaml`, and gives a command on it with the sandbox's own folders.</summary>
    internal Outcome On(string spec, string command, params string[] flags) =>
        Untb([
            command,
            Write("spec.yaml", spec),
            .. flags,
            .. Default("--out", "results", flags),
            .. Default("--cache", ".untb", flags),
        ]);

    internal Outcome Run(string spec, params string[] flags) => On(spec, "run", [.. flags, "--format", "json"]);

    internal Table Table(string name, string folder = "results/spec") =>
        ParquetSource.Read(In($"{folder}/{name}.parquet"), name);

    internal List<double> Column(string table, string column) => [.. Table(table).Rows.Select(row => row[column].Real)];

    internal void AssertSameTables(string folder, string other)
    {
        List<string> Tables(string root) =>
            [
                .. Directory
                    .EnumerateFiles(In(root), "*.parquet", SearchOption.AllDirectories)
                    .Select(path => $"{Path.GetRelativePath(In(root), path)} {Hashes.OfFile(path)}")
                    .Order(StringComparer.Ordinal),
            ];
        Assert.NotEmpty(Tables(folder));
        Assert.Equal(Tables(folder), Tables(other));
    }

    private string[] Default(string flag, string folder, string[] flags) =>
        flags.Contains(flag) ? [] : [flag, In(folder)];
}
