using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Scripts;

/// <summary>Runs a script once.</summary>
internal static class ScriptCall
{
    /// <param name="options">The step's options, with those of <see cref="ScriptKeys"/>.</param>
    /// <param name="request">The JSON for its standard input.</param>
    /// <param name="parse">Reads its standard output, and throws a <see cref="UserException"/> at any fault.</param>
    /// <param name="cancellation">Stops the script.</param>
    public static T Run<T>(Options options, string request, Func<string, T> parse, CancellationToken cancellation)
    {
        // The script runs from a copy in an empty folder, so that nothing outside its cache key is at hand.
        using var folder = new TemporaryFolder();
        var copy = ScriptKeys.NameOfCopy(options);
        File.WriteAllText(folder[copy], options.Get(ScriptKeys.Script));
        foreach (var (place, bytes) in options.Find(ScriptKeys.Depends) ?? new Dictionary<string, byte[]>())
        {
            Directory.CreateDirectory(Path.GetDirectoryName(folder[place])!);
            File.WriteAllBytes(folder[place], bytes);
        }

        var program = options.Get(ScriptKeys.Program);
        var (code, output, errors) = new ChildProcess(program[0], [.. program.Skip(1), copy])
        {
            Input = request + "\n",
            Folder = folder.Path,
            TimeLimit = TimeSpan.FromSeconds(options.Get(ScriptKeys.Timeout)),
        }.Run(cancellation);
        if (code != 0)
        {
            var last = ChildProcess.LastLines(errors) ?? "it printed no error";
            throw new UserException($"the script exited with code {code}: {last}");
        }

        try
        {
            return parse(output);
        }
        catch (UserException fault)
        {
            throw new UserException(ChildProcess.WithLastLines(fault.Message, errors));
        }
    }
}
