using System.Collections.Concurrent;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Scripts;

/// <summary>Asks the program that runs a script for its version, once for each process.</summary>
internal static class Interpreter
{
    private static readonly ConcurrentDictionary<string, string> Versions = [];

    public static void Record(Options options, Output output, CancellationToken cancellation)
    {
        var words = options.Get(ScriptKeys.Program);

        // `conda run python` needs its arguments to reach the interpreter, and `Rscript --vanilla` refuses any.
        string Find(string _) =>
            Ask(words[0], words.Skip(1), cancellation)
            ?? (words.Count > 1 ? Ask(words[0], [], cancellation) : null)
            ?? "unknown";
        output.Add(Output.Interpreters, Path.GetFileName(words[0]), Versions.GetOrAdd(string.Join('\0', words), Find));
    }

    private static string? Ask(string program, IEnumerable<string> arguments, CancellationToken cancellation)
    {
        using var folder = new TemporaryFolder();
        var question = new ChildProcess(program, [.. arguments, "--version"])
        {
            Folder = folder.Path,
            TimeLimit = TimeSpan.FromSeconds(20),
        };
        try
        {
            var (code, output, errors) = question.Run(cancellation);
            var line = $"{output}\n{errors}".Split('\n').FirstOrDefault(each => each.Any(char.IsAsciiDigit));
            return code == 0 && line is not null ? SafeText.Shortened(line.Trim(), 200) : null;
        }
        catch (UserException)
        {
            // The script itself has run, so a program that cannot tell its version is no failure.
            return null;
        }
    }
}
