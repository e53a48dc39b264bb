using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Scripts;

/// <summary>The keys of a script, whether it is a model, an analysis or a test.</summary>
internal static class ScriptKeys
{
    public static readonly Option<IReadOnlyList<string>> Program = Option
        .Text("run", "The program and its first arguments, such as Rscript. The script's path is added.")
        .List();

    public static readonly Option<string> Script = Option.TextFile(
        "script",
        "The script. Its content is part of the cache key."
    ) with
    {
        KeepsForm = true,
    };

    public static readonly Option<IReadOnlyDictionary<string, byte[]>> Depends = Option
        .Files("depends", "Other files that the script reads. They are part of the cache key and of an archive.")
        .Optional()
        .SharingStream();

    public static readonly Option<IReadOnlyDictionary<string, string>> Parameters = Option
        .Map("parameters", "Further values for the script, each of which may be a list.")
        .Optional() with
    {
        KeepsForm = true,
        HoldsLists = true,
    };

    public static readonly Option<double> Timeout = Option
        .Real("timeout", "The seconds that one call may take.", new Bounds(0, 1e6, ExcludesLow: true))
        .Or(600)
        .SharingStream();

    public static readonly Option<string> Type = Option.Text("type", "What kind of step this is.", "command");

    public static readonly Option<bool> FreeOfRawData = Option
        .Boolean(
            "free_of_raw_data",
            "Declares that its tables show no species or counts, so an archive that withholds the census may hold them."
        )
        .Or(false);

    public static readonly Option<bool> Random = Option
        .Boolean(
            "random",
            "Declares that it uses its seed, so that `untb diff` takes no difference in it for a change."
        )
        .Or(false);

    /// <summary>Those that lead the keys of an analysis or a test.</summary>
    public static IReadOnlyList<Option> OfSteps =>
        [Type, Program, Script, Depends, Parameters, Timeout, FreeOfRawData, Random];

    /// <summary>The names under which the keys of any script are stored.</summary>
    public static IEnumerable<string> StoredNames =>
        [Program.Name, Script.Name, Script.FormName, Depends.Name, Parameters.Name, Parameters.FormName, Timeout.Name];

    /// <summary>How a value was written: a script's extension, or the names of the quoted parameters.</summary>
    public static string FormOf(Option key, Options options) =>
        options.Entries.GetValueOrDefault(key.FormName) as string ?? "";

    /// <summary>The name of the copy that is run. The script's own name is not in the cache key.</summary>
    public static string NameOfCopy(Options options) => $"script{FormOf(Script, options)}";

    public static IEnumerable<OptionProblem> Check(Options options)
    {
        var copy = NameOfCopy(options);
        if (options.Group(Depends.Name)?.Entries.Keys.Contains(copy, StringComparer.OrdinalIgnoreCase) == true)
        {
            yield return new(Depends, $"has '{copy}', which is the name that the script runs under; rename the file");
        }
    }
}
