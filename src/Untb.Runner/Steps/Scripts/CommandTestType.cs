using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Testing;

namespace Untb.Runner.Steps.Scripts;

internal sealed class CommandTestType : AnalysisType
{
    public static readonly Option<int> Batch = Option
        .Integer("batch", "The most samples, counting neutral replicates, in one call.", 20, 1_000_000)
        .Or(5000);

    private static readonly Option<string> Tail = Option
        .Text("tail", "The values of the statistic that count against neutrality.", "both", "lower", "upper")
        .Or("both");

    public override string Name => "command";

    public override string Description =>
        "Your own test, as a script that prints one statistic for each sample: `NAME: {type: command, …}`. Its "
        + "p-value comes from a parametric bootstrap, and for a model it brings `power`. The table NAME has "
        + "`theta_hat`, `m_hat`, `statistic`, `neutral_median`, `direction`, `p_value`, `bootstrap`, `rejected` and "
        + "`status`. It runs only with --allow-commands.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys =>
        [
            .. ScriptKeys.OfSteps,
            Tail,
            BootstrapTest.Bootstrap,
            HypothesisTest.Alpha,
            BootstrapTest.StopEarly,
            BootstrapTest.KeepReplicates,
            Batch,
        ];

    public override IReadOnlyList<Option> FixedKeys => [ScriptKeys.FreeOfRawData, ScriptKeys.Random];

    internal override Section Section => Section.Test;

    public static Alternative AlternativeOf(Options options) =>
        options.Get(Tail) switch
        {
            "lower" => Alternative.Less,
            "upper" => Alternative.Greater,
            _ => Alternative.TwoSided,
        };

    public override Analysis Create(string name, Options options) => new TestScript(this, name, options);
}
