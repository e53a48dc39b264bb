using System.CommandLine;
using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Execution;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Storage;
using Flag = System.CommandLine.Option;
using Key = Untb.Runner.Settings.Option;

namespace Untb.Runner.Cli.Commands;

/// <summary>`summary`, `fit` and `test`: each builds a spec in memory for one census, and prints one table.</summary>
internal static class CensusCommands
{
    private static readonly Argument<string> CensusFile = new("file") { Description = "A census file." };

    private static readonly System.CommandLine.Option<string> Model = Flags.Text(
        "--model",
        "NAME",
        "etienne, ewens, log_series, logistic_j or poisson_lognormal.",
        "etienne"
    );

    private static readonly System.CommandLine.Option<string> Bootstrap = Flags.Text(
            "--bootstrap",
            "N",
            "The number of neutral replicates; 1000 by default."
        ),
        Alpha = Flags.Text("--alpha", "LEVEL", "The level of the test; 0.05 by default."),
        Seed = Flags.Text("--seed", "N", "Fixes every random number; 1 by default.");

    private static readonly Dictionary<Key, Flag> DataFlags = CensusKeys
        .All.Except([CensusKeys.File])
        .ToDictionary(
            key => key,
            Flag (key) =>
                key.Kind == OptionKind.Boolean
                    ? new System.CommandLine.Option<bool?>($"--{key.Name}") { Description = key.Description }
                : key.IsList ? Flags.Many($"--{key.Name}", key.Name.ToUpperInvariant(), key.Description)
                : Flags.Text(
                    $"--{key.Name}",
                    key.Choices.Count > 0 ? string.Join('|', key.Choices) : key.Name.ToUpperInvariant(),
                    key.Description
                )
        );

    private static Symbol[] Shared => [CensusFile, Flags.Format, Flags.Jobs, .. DataFlags.Values];

    public static Verb Summary() =>
        new(
            "summary",
            "Counts the individuals and species of a census.",
            invocation => Run(invocation, "summary"),
            Shared
        );

    public static Verb Fit() => new("fit", "Fits a model to a census.", FitModel, [Model, .. Shared]);

    public static Verb Test() =>
        new(
            "test",
            "Tests whether a census is neutral.",
            invocation => Run(invocation, "neutrality"),
            [Bootstrap, Alpha, Seed, .. Shared]
        );

    private static int FitModel(Invocation invocation)
    {
        string[] models = ["etienne", "ewens", "log_series", "logistic_j", "poisson_lognormal"];
        var name = invocation.Get(Model)!.Replace('-', '_');
        return models.Contains(name)
            ? Run(invocation, name)
            : throw new UserException($"--model {name}: there is no such model; {Spelling.Hint(name, models)}");
    }

    private static int Run(Invocation invocation, string name)
    {
        var (terminal, step, problems) = (invocation.Terminal, invocation.Registry.Get<Analysis>(name), new Problems());
        var spec = SpecResolver.Resolve(
            Compose(invocation, step),
            new SpecSource(name, name),
            invocation.Request,
            problems
        ) ?? throw new UserException(string.Join('\n', problems.Errors));
        var (plan, store) = (Pipeline.Admit(new SpecSet([], [spec], []), invocation), new MemoryStore());
        var tally = new Tally(plan.Nodes, Serilog.Core.Logger.None);
        using (terminal.IsLive ? new Progress(terminal, tally) : null)
        {
            new LocalExecutor(store, invocation.Registry, invocation.Jobs).Run(
                plan.Nodes,
                tally,
                invocation.Cancellation
            );
        }

        var assembly = new TableAssembly(plan.Parts[0], store, tally.Unfinished);
        spec.Warnings.Concat(assembly.Warnings()).ToList().ForEach(terminal.Warn);
        tally.Failures.ToList().ForEach(failure => terminal.Fail($"{failure.Key.Step.Name} failed: {failure.Value}"));
        TablePrinter.Print(terminal, invocation.Format, assembly.Gather(step.Tables[0].Name));
        return tally.Failures.Count == 0 ? ExitCodes.Success : ExitCodes.StepFailed;
    }

    private static SpecNode.Mapping Compose(Invocation invocation, Analysis step)
    {
        static SpecNode.Entry Text(string key, string text, string flag = "") =>
            new(key, new(flag), new SpecNode.Scalar(new(flag), text, isQuoted: true));
        static SpecNode.Entry Map(string key, IEnumerable<SpecNode.Entry> entries) =>
            new(key, new(""), new SpecNode.Mapping(new(""), [.. entries]));
        IEnumerable<SpecNode.Entry> Given(params System.CommandLine.Option<string>[] flags) =>
            flags
                .Where(flag => invocation.Get(flag) is not null)
                .Select(flag => Text(flag.Name[2..], invocation.Get(flag)!, flag.Name));

        var data = DataFlags
            .Where(each => invocation.Parsed.GetResult(each.Value) is not null)
            .Select(each =>
            {
                var (place, words) = (
                    new Place(each.Value.Name),
                    invocation.Parsed.GetResult(each.Value)!.Tokens.Select(token => token.Value).DefaultIfEmpty("true")
                );
                return each.Key.IsList
                    ? new SpecNode.Entry(
                        each.Key.Name,
                        place,
                        new SpecNode.Sequence(
                            place,
                            [.. words.Select(word => new SpecNode.Scalar(place, word, isQuoted: true))]
                        )
                    )
                    : Text(each.Key.Name, words.First(), each.Value.Name);
            });

        // What only a report's figures need is switched off.
        var lean = step.Keys.Where(key => key.OnlyFeedsFigures).Select(key => Text(key.Name, "false"));
        return new SpecNode.Mapping(
            new(""),
            [
                Text(SpecKeys.Version.Name, $"{Formats.Spec}"),
                .. Given(Seed),
                Map(SpecKeys.Data, data.Prepend(Text(CensusKeys.File.Name, invocation.Get(CensusFile)))),
                Map(
                    step.IsTest ? SpecKeys.Tests : SpecKeys.Analyses,
                    [Map(step.Name, Given(Bootstrap, Alpha).Concat(lean))]
                ),
            ]
        );
    }
}
