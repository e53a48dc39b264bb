using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Scripts;

internal sealed class CommandAnalysisType : AnalysisType
{
    public static readonly Option<string> Per = Option
        .Text(
            "per",
            "What the script analyses: each sample, each census or replicate, or the run's finished tables.",
            "sample",
            "dataset",
            "run"
        )
        .Or("sample");

    public static readonly Option<int> Batch = Option
        .Integer("batch", "The most samples (by default 1,000) or datasets (1) in one call.", 1, 1_000_000)
        .Optional();

    public static readonly Option<IReadOnlyList<string>> TablesRead = Option
        .Text("tables", "With `per: run`, the tables that the script gets; by default all.")
        .List()
        .Optional();

    public override string Name => "command";

    public override string Description =>
        "Your own analysis, as a script in any language: `NAME: {type: command, …}`. The table NAME has the columns "
        + "that it prints. It runs only with --allow-commands.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [.. ScriptKeys.OfSteps, Per, Batch, TablesRead];

    public override IReadOnlyList<Option> FixedKeys => [Per, ScriptKeys.FreeOfRawData, ScriptKeys.Random];

    internal override Section Section => Section.Analysis;

    public override Analysis Create(string name, Options options) =>
        options.Get(Per) switch
        {
            "sample" => new SamplesScript(this, name, options, Scope.Sample),
            "dataset" => new SamplesScript(this, name, options, Scope.Dataset),
            _ => new TablesScript(this, name, options),
        };
}
