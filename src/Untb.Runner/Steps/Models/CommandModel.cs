using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Models;

internal sealed class CommandModel : ModelStep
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

    private static readonly Option<int> Size = ModelKeys.Size.Optional();
    private static readonly Option<double> M = ModelKeys.M.Optional();

    public static readonly Option<IReadOnlyDictionary<string, string>> Parameters = Option
        .Map("parameters", "Further values for the script.")
        .Optional() with
    {
        KeepsForm = true,
    };

    public static readonly Option<double> Timeout = Option
        .Real("timeout", "The seconds that one call may take.", new Bounds(0, 1e6, ExcludesLow: true))
        .Or(600)
        .SharingStream();

    public override string Name => "command";

    public override string Description =>
        "Your own model, as a script in any language. It runs only with --allow-commands.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys =>
        [Program, Script, Size, M, ModelKeys.SiteCount, TimeKeys.CensusCount, TimeKeys.Interval, Parameters, Timeout];

    public override bool NeedsMetacommunity => false;

    public override bool AcceptsMetacommunity => true;

    public override bool RunsCommands => true;

    public override IEnumerable<OptionProblem> Check(Options options) => TimeKeys.Check(options);

    internal override CensusSchedule? ScheduleOf(Options options) => TimeKeys.ScheduleOf(options);

    internal override int? SitesOf(Options options) =>
        options.Has(ModelKeys.SiteCount) ? options.Get(ModelKeys.SiteCount) : null;

    // A calibration asks for single communities even of a model that has sites.
    internal override IReadOnlyList<Community> Simulate(ModelSource source, IReadOnlyList<Work> replicates) =>
        [.. Call(source, replicates).Select(lines => new Community(lines[0].Counts))];

    internal override IEnumerable<Dataset> SimulateSamples(ModelSource source, IReadOnlyList<Work> replicates)
    {
        var labels = source.SampleLabels();
        return Call(source, replicates).Select(lines => ScriptOutput.ToDataset(lines, labels));
    }

    internal override string MethodsSentence(Results results) => "Communities came from an outside script";

    protected override Community Simulate(Work work, Metacommunity? metacommunity) =>
        throw new NotSupportedException("A script simulates a whole block of replicates in one call.");

    private static List<ScriptLine[]> Call(ModelSource source, IReadOnlyList<Work> replicates)
    {
        // The script runs from a copy in an empty folder, so that nothing outside its cache key is at hand.
        var options = source.ModelOptions;
        using var folder = new TemporaryFolder();
        var copy = $"script{ScriptRequest.FormOf(Script, options)}";
        File.WriteAllText(folder[copy], options.Get(Script));
        var (code, output, errors) = new ChildProcess(options.Get(Program)[0], [.. options.Get(Program).Skip(1), copy])
        {
            Input = ScriptRequest.For(source, replicates).ToJsonString() + "\n",
            Folder = folder.Path,
            TimeLimit = TimeSpan.FromSeconds(options.Get(Timeout)),
        }.Run(replicates[0].Cancellation);
        if (code != 0)
        {
            throw new UserException($"the script exited with code {code}: {ScriptOutput.LastErrors(errors)}");
        }

        return ScriptOutput.Parse(output, replicates.Count, source);
    }
}
