using System.CommandLine;
using Untb.Runner.Specs;

namespace Untb.Runner.Cli;

/// <summary>The arguments that several commands share.</summary>
internal static class Flags
{
    public static readonly Argument<string[]> Specs = new("specs")
    {
        Description = "Spec files, or folders of them.",
        Arity = ArgumentArity.OneOrMore,
    };

    public static readonly Option<string> Out = Text(
        "--out",
        "DIR",
        "Where results go, in a folder for each spec.",
        Project.DefaultOutput
    );

    public static readonly Option<string> Cache = Text("--cache", "DIR", "Where finished steps are kept.", ".untb");

    public static readonly Option<string> Profile = Text("--profile", "NAME", "Applies one of the spec's profiles.");

    public static readonly Option<string[]> Set = Many(
        "--set",
        "KEY=VALUE",
        "Changes one value of the spec, such as model.m=0.01."
    );

    public static readonly Option<string[]> Data = Many(
        "--data",
        "DIR",
        "Another place to look for data files, by name or by hash."
    );

    public static readonly Option<string[]> Plugin = Many(
        "--plugin",
        "DLL",
        "Loads a .NET assembly of further steps. This runs its code."
    );

    public static readonly Option<bool> AllowCommands = Switch(
        "--allow-commands",
        "Lets the spec run the scripts that it names."
    );

    public static readonly Option<string[]> Force = Many(
        "--force",
        "NAME",
        "Computes the steps of this name again, and those that follow from them."
    );

    public static readonly Option<int?> Jobs = Whole(
        "--jobs",
        "The cores to use; all by default. Results do not depend on it.",
        1,
        4096
    );

    public static readonly Option<bool> Verbose = Switch("--verbose", "Logs every step.");

    public static readonly Option<string> Shard = Text(
        "--shard",
        "I/N",
        "Computes only one of N shares, into the cache."
    );

    public static readonly Option<string> Format = Text(
            "--format",
            "FORM",
            "table; or with every digit csv, json, or columns, which is JSON with a typed array for each.",
            TablePrinter.Aligned
        )
        .AcceptOnlyFromAmong(TablePrinter.Aligned, TablePrinter.Csv, TablePrinter.Json, TablePrinter.Columns);

    public static Option[] ForSpecs => [Profile, Set, Data, Plugin];

    public static Option[] ForComputing => [Jobs, AllowCommands, Verbose];

    public static Option<string> Text(string name, string placeholder, string description, string? fallback = null)
    {
        var option = new Option<string>(name)
        {
            HelpName = placeholder,
            Description = description,
            DefaultValueFactory = fallback is null ? null : _ => fallback,
        };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => token.Value.Length == 0))
            {
                result.AddError($"{name} is empty; give it a value.");
            }
        });
        return option;
    }

    public static Option<string[]> Many(string name, string placeholder, string description) =>
        new(name) { HelpName = placeholder, Description = $"{description} May be repeated." };

    public static Option<bool> Switch(string name, string description) => new(name) { Description = description };

    public static Option<int?> Whole(string name, string description, int least, int most) =>
        new(name)
        {
            HelpName = "N",
            Description = description,
            CustomParser = result =>
            {
                if (int.TryParse(result.Tokens[0].Value, out var number) && number >= least && number <= most)
                {
                    return number;
                }

                result.AddError(
                    $"{name} is '{result.Tokens[0].Value}', but must be a whole number between {least} and {most}."
                );
                return null;
            },
        };
}
