using System.CommandLine;
using Untb.Runner.Settings;
using Untb.Runner.Storage;

namespace Untb.Runner.Cli.Commands;

internal static class InitCommand
{
    private const string Bundle = "experiments/",
        DataFolder = "data";

    private static readonly Argument<string?> Name = new("name")
    {
        Description = "A file for the starter spec (experiment.yaml by default), or the name of a bundled experiment.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly System.CommandLine.Option<bool> List = Flags.Switch(
        "--list",
        "Lists the bundled experiments."
    );
    private static readonly System.CommandLine.Option<string> Into = Flags.Text(
        "--into",
        "DIR",
        "The folder to write in.",
        "."
    );

    public static Verb Create() =>
        new("init", "Writes a commented starter spec, or a bundled experiment.", Run, Name, List, Into);

    private static int Run(Invocation invocation)
    {
        var bundled = Resources
            .Names.Where(name => name.StartsWith(Bundle, StringComparison.Ordinal))
            .Select(name => (Resource: name, Path: name[Bundle.Length..].Replace('\\', '/')))
            .ToLookup(file => file.Path.Split('/')[0]);
        var experiments = bundled.Select(folder => folder.Key).Where(name => name != DataFolder).ToList();
        if (invocation.Get(List))
        {
            invocation.Terminal.Print(experiments);
            return ExitCodes.Success;
        }

        var name = invocation.Get(Name) ?? "experiment.yaml";
        var isSpec = Path.GetExtension(name) is ".yaml" or ".yml";
        if (!isSpec && !experiments.Contains(name))
        {
            throw new UserException(
                $"'{name}' is neither a .yaml file nor a bundled experiment; {Spelling.Hint(name, experiments)}"
            );
        }

        List<(string Resource, string Path)> files = isSpec ? [("starter.yaml", name)] : [.. bundled[name]];
        if (files.Exists(file => Resources.Text(file.Resource).Contains($"../{DataFolder}/")))
        {
            files.AddRange(bundled[DataFolder]);
        }

        files = files.ConvertAll(file => file with { Path = Path.Combine(invocation.Get(Into)!, file.Path) });
        foreach (var (resource, path) in files.Where(file => Path.Exists(file.Path)))
        {
            if (isSpec || File.ReadAllText(path) != Resources.Text(resource))
            {
                throw new UserException(
                    $"{Paths.Shown(path)} is already there, and is left as it is; choose another name, or --into DIR"
                );
            }
        }

        foreach (var (resource, path) in files)
        {
            AtomicFile.Write(path, stream => Resources.Open(resource).CopyTo(stream));
        }

        var target = Paths.Shown(Path.Combine(invocation.Get(Into)!, name));
        invocation.Terminal.Print(
            $"Wrote {target}. Next: untb run {target}{(isSpec || name == "quickstart" ? "" : " --profile quick")}"
        );
        return ExitCodes.Success;
    }
}
