using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Scripts;

namespace Untb.Runner.Steps.Models;

internal sealed class CommandModel : ModelStep
{
    private static readonly Option<int> Size = ModelKeys.Size.Optional();
    private static readonly Option<double> M = ModelKeys.M.Optional();

    public override string Name => "command";

    public override string Description =>
        "Your own model, as a script in any language. It runs only with --allow-commands.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys =>
        [
            ScriptKeys.Program,
            ScriptKeys.Script,
            ScriptKeys.Depends,
            Size,
            M,
            ModelKeys.SiteCount,
            TimeKeys.CensusCount,
            TimeKeys.Interval,
            ScriptKeys.Parameters,
            ScriptKeys.Timeout,
        ];

    public override bool NeedsMetacommunity => false;

    public override bool AcceptsMetacommunity => true;

    public override bool RunsCommands => true;

    internal override bool MayNameSpecies => true;

    public override IEnumerable<OptionProblem> Check(Options options) =>
        TimeKeys.Check(options).Concat(ScriptKeys.Check(options));

    internal override CensusSchedule? ScheduleOf(Options options) => TimeKeys.ScheduleOf(options);

    internal override int? SitesOf(Options options) =>
        options.Has(ModelKeys.SiteCount) ? options.Get(ModelKeys.SiteCount) : null;

    // A calibration asks for single communities even of a model that has sites.
    internal override IReadOnlyList<Community> Simulate(ModelSource source, IReadOnlyList<Work> replicates) =>
        [.. Call(source, replicates).Select(lines => new Community(lines[0].Counts))];

    internal override IEnumerable<Dataset> SimulateSamples(ModelSource source, IReadOnlyList<Work> replicates) =>
        Call(source, replicates).Select(lines => ScriptOutput.ToDataset(lines, source));

    internal override string MethodsSentence(Results results) => "Communities came from an outside script";

    protected override Community Simulate(Work work, Metacommunity? metacommunity) =>
        throw new NotSupportedException("A script simulates a whole block of replicates in one call.");

    private static List<ScriptLine[]> Call(ModelSource source, IReadOnlyList<Work> replicates)
    {
        var first = replicates[0];
        var lines = ScriptCall.Run(
            source.ModelOptions,
            ScriptRequest.For(source, replicates).ToJsonString(),
            output => ScriptOutput.Parse(output, replicates.Count, source),
            first.Cancellation
        );

        // A calibration's replicates have no numbers, and no output of their own.
        if (first.Replicate > 0)
        {
            Interpreter.Record(source.ModelOptions, first.Output, first.Cancellation);
        }

        return lines;
    }
}
