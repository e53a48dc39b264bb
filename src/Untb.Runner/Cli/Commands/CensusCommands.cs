using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Steps;
using Untb.Runner.Steps.Distributions;
using Untb.Runner.Steps.Likelihood;
using Untb.Runner.Steps.Sites;
using Untb.Runner.Steps.Toolkit;
using TextFlag = System.CommandLine.Option<string>;

namespace Untb.Runner.Cli.Commands;

/// <summary>`summary` and `fit`, which print one table for one census.</summary>
internal static class CensusCommands
{
    private static readonly string[] Models =
    [
        "etienne",
        "ewens",
        "distributions",
        "log_series",
        "logistic_j",
        "poisson_lognormal",
        "diversity",
        "multi_sample",
        "sloan",
    ];

    private static readonly TextFlag Model = Flags.Text("--model", "NAME", $"{Prose.List(Models, "or")}.", "etienne");

    private static readonly TextFlag TableName = Flags.Text(
        "--table",
        "NAME",
        "Another of the model's tables, such as multi_sample_sites or sloan_taxa."
    );

    // Each sets the model's option of the same name.
    private static readonly TextFlag[] ModelFlags =
    [
        FlagFor("distributions", DistributionsStep.Candidates, "LIST"),
        FlagFor("diversity", DiversityStep.Sizes, "LIST"),
        FlagFor("multi_sample", MultiSampleStep.Variant, "shared|each"),
        FlagFor("sloan", SloanStep.SourcePool, "FILE"),
        FlagFor("sloan", SloanStep.DetectionLimit, "SHARE"),
        FlagFor("sloan", SloanStep.Rarefy, "N"),
        FlagFor("sloan", SloanStep.NeutralTables, "N"),
        Flags.Text("--bootstrap", "N", "The replicates for multi_sample's test, or an interval of sloan or ewens."),
    ];

    public static Verb Summary() =>
        new("summary", "Counts the individuals and species of a census.", Summarise, CensusFlags.Shared);

    public static Verb Fit() =>
        new(
            "fit",
            "Fits a model to a census.",
            FitModel,
            [Model, TableName, .. ModelFlags, CensusFlags.Seed, .. CensusFlags.Shared]
        );

    private static TextFlag FlagFor(string model, Option key, string placeholder) =>
        Flags.Text($"--{key.Name.Replace('_', '-')}", placeholder, $"For {model}. {key.Description}");

    private static int Summarise(Invocation invocation)
    {
        var run = CensusRun.Of(invocation, SpecKeys.Analyses, ["summary"], []);
        var table = run.Results.Published.Load("summary");

        // A pipe gets the table alone.
        if (invocation.Format == TablePrinter.Aligned && invocation.Terminal.Width is null)
        {
            TablePrinter.Print(invocation.Terminal, invocation.Format, table);
            foreach (var caution in run.Spec.Cautions)
            {
                invocation.Log.Warning("{Caution:l}", caution);
            }
        }
        else
        {
            TablePrinter.Print(invocation.Terminal, invocation.Format, table, run.Headlines);
        }

        return run.ExitCode;
    }

    private static int FitModel(Invocation invocation)
    {
        var name = invocation.Get(Model)!.Replace('-', '_');
        if (!Models.Contains(name))
        {
            throw new UserException($"--model {name}: there is no such model; {Spelling.Hint(name, Models)}");
        }

        var keys = invocation.Registry.Get<Analysis>(name).Keys;
        var options = CensusFlags.Given(invocation, ModelFlags).Select(option => AsList(option, keys)).ToList();
        if (options.Find(option => keys.All(key => key.Name != option.Key)) is { } idle)
        {
            throw new UserException($"{idle.Place} has no effect on --model {name}; remove it, or name another model");
        }

        var run = CensusRun.Of(invocation, SpecKeys.Analyses, [name], options);
        if (run.ExitCode != ExitCodes.Success)
        {
            return run.ExitCode;
        }

        var wanted = invocation.Get(TableName) ?? name;
        var written = run.Results.Stored.Select(table => table.Schema.Name).ToList();
        if (!written.Contains(wanted))
        {
            var hint = wanted == MultiSampleTables.Test.Name && name == MultiSampleTables.Fit.Name
                ? "the test needs two samples, and --bootstrap above 0"
                : Spelling.Hint(wanted, written);
            throw new UserException($"--table {wanted}: this fit has no such table; {hint}");
        }

        var notes = invocation.Format == TablePrinter.Aligned ? Notes(name, written) : [];
        var table = run.Results.Published.Load(wanted);

        // The estimates are what was asked for, so they come before any verdict.
        var fit = run.Spec.Steps.SelectMany(step => step.Headlines(run.Results));
        TablePrinter.Print(invocation.Terminal, invocation.Format, table, [.. fit.Union(run.Headlines), .. notes]);
        return ExitCodes.Success;
    }

    // A flag gives a list with commas.
    private static SpecNode.Entry AsList(SpecNode.Entry option, IReadOnlyList<Option> keys)
    {
        var items = option
            .Value.Scalars.SelectMany(text => text.Text.Split(',', StringSplitOptions.TrimEntries))
            .Select(item => new SpecNode.Scalar(option.Place, item));
        var list = new SpecNode.Sequence(option.Place, [.. items]);
        return keys.Any(key => key.Name == option.Key && key.IsList) ? option with { Value = list } : option;
    }

    private static string[] Notes(string model, List<string> tables) =>
        model switch
        {
            "etienne" => [$"{EtienneWords.NoTest} For that, use `untb test`."],
            "multi_sample" or "sloan" or "distributions" or "diversity" when tables.Count > 1 =>
                [$"--table prints {Prose.List(tables.Skip(1), "or")}."],
            _ => [],
        };
}
