using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Scripts;

internal sealed class CommandAnalysisType : AnalysisType
{
    public static readonly Option<string> Per = Option
        .Text("per", "What the script analyses: each sample, or each census or replicate.", "sample", "dataset")
        .Or("sample");

    public static readonly Option<int> Batch = Option
        .Integer("batch", "The most samples (by default 1,000) or datasets (1) in one call.", 1, 1_000_000)
        .Optional();

    public override string Name => "command";

    public override string Description =>
        "Your own analysis, as a script in any language: `NAME: {type: command, …}`. The table NAME has the columns "
        + "that it prints. It runs only with --allow-commands.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [.. ScriptKeys.OfSteps, Per, Batch];

    public override IReadOnlyList<Option> FixedKeys => [Per, ScriptKeys.FreeOfRawData];

    internal override Section Section => Section.Analysis;

    public override Analysis Create(string name, Options options) =>
        options.Get(Per) switch
        {
            "sample" => new SamplesScript(this, name, options, Scope.Sample),
            _ => new SamplesScript(this, name, options, Scope.Dataset),
        };
}
