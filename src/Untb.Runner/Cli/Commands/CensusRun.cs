using System.Text.RegularExpressions;
using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Reports;
using Untb.Runner.Running;
using Untb.Runner.Specs;
using Untb.Runner.Steps;
using Untb.Runner.Tables;
using static Untb.Runner.Cli.Commands.CensusFlags;

namespace Untb.Runner.Cli.Commands;

/// <summary>Some analyses of the census on a command line, run from a spec in memory. It writes no files.</summary>
/// <param name="Spec">The spec that the command line stands for.</param>
/// <param name="Results">Its tables.</param>
/// <param name="ExitCode">How it ended.</param>
internal sealed record CensusRun(Spec Spec, Results Results, int ExitCode)
{
    /// <summary>The answers in words, in the order in which the analyses were named.</summary>
    public IEnumerable<string> Headlines => Answers.Of(Spec.Steps, Results, Spec.Cautions);

    public static Spec Resolve(
        Invocation invocation,
        string section,
        IReadOnlyList<string> analyses,
        IReadOnlyList<SpecNode.Entry> options,
        bool pool = false,
        IReadOnlyList<Label>? group = null
    )
    {
        var steps = analyses.Select(invocation.Registry.Get<Analysis>).ToList();
        List<SpecNode.Entry> data =
        [
            Entry(CensusKeys.File.Name, invocation.Get(CensusFlags.File)),
            .. Data(invocation, group),
        ];
        if (pool)
        {
            data.RemoveAll(entry => entry.Key == CensusKeys.Pool.Name);
            data.Add(Entry(CensusKeys.Pool.Name, "true"));
        }

        if (options.FirstOrDefault(option => !steps.Exists(step => Takes(step, option))) is { } idle)
        {
            throw new UserException($"{idle.Place} has no effect on {Prose.List(analyses, "or")}; remove it");
        }

        // What only a report's figures need is switched off.
        SpecNode.Entry Options(Analysis step) =>
            Map(
                step.Name,
                [
                    .. options.Where(option => Takes(step, option)),
                    .. step.Keys.Where(key => key.OnlyFeedsFigures).Select(key => Entry(key.Name, "false")),
                ]
            );

        var root = new SpecNode.Mapping(
            new(""),
            [
                Entry(SpecKeys.Version.Name, $"{Formats.Spec}"),
                .. Given(invocation, Seed),
                Map(SpecKeys.Data, data),
                Map(section, steps.ConvertAll(Options)),
            ]
        );
        var problems = new Problems();
        var request = invocation.Request with { CensusCommand = Command(invocation) };
        return SpecResolver.Resolve(root, new SpecSource(analyses[0], analyses[0]), request, problems)
            ?? throw new UserException(string.Join('\n', problems.Errors.Select(WithoutStepName).Distinct()));
    }

    public static CensusRun Of(
        Invocation invocation,
        string section,
        IReadOnlyList<string> analyses,
        IReadOnlyList<SpecNode.Entry> options
    )
    {
        var spec = Resolve(invocation, section, analyses, options);
        var specs = new SpecSet([], [spec], []);
        Announcement.Make(specs, invocation.Log, withCautions: invocation.Format != TablePrinter.Aligned);
        return Of(invocation, spec);
    }

    public static CensusRun Of(Invocation invocation, Spec spec)
    {
        var pipeline = invocation.Terminal.IsLive
            ? invocation.Pipeline
            : invocation.Pipeline with { ShowProgress = _ => null };
        var (results, isComplete) = pipeline.RunInMemory(spec);
        return new CensusRun(spec, results, isComplete ? ExitCodes.Success : ExitCodes.StepFailed);
    }

    private static bool Takes(Analysis step, SpecNode.Entry option) => step.Keys.Any(key => key.Name == option.Key);

    // One flag sets an option of every test, and should get one error.
    private static string WithoutStepName(string error) => Regex.Replace(error, @": (tests|analyses)\.\w+\.", ": ");

    private static SpecNode.Entry Map(string key, IReadOnlyList<SpecNode.Entry> entries) =>
        new(key, new(""), new SpecNode.Mapping(new(""), entries));
}
