using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Scripts;

/// <summary>An analysis or test that runs a script, under the name that its spec gives it.</summary>
internal abstract class ScriptStep(AnalysisType type, string name, Options fixedOptions) : Analysis
{
    public sealed override string Name => name;

    public sealed override string Description => type.Description;

    public sealed override int Version => type.Version;

    public sealed override IReadOnlyList<Option> Keys => type.Keys;

    public sealed override bool RunsCommands => true;

    /// <summary>A table of whatever columns the script prints.</summary>
    public override IReadOnlyList<TableSchema> Tables =>
        [Declare(new(name, "A row that the script printed.", []) { HasUnknownColumns = true, IsUsers = true })];

    internal sealed override AnalysisType Type => type;

    /// <summary>The columns that our own random numbers decide.</summary>
    protected virtual IReadOnlyList<string> SimulatedColumns => [];

    // Nothing tells whether a script uses its seed.
    public sealed override bool IsRandom(Options options) => true;

    public override IEnumerable<OptionProblem> Check(Options options) => ScriptKeys.Check(options);

    public override string? Headline(Results results) => ScriptWords.Headline(name, results);

    internal override string MethodsSentence(Results results) => $"The table {name} came from an outside script";

    internal sealed override bool Ignores(Option key, Options options) =>
        key == ScriptKeys.Type
        || key == ScriptKeys.Timeout
        || key == ScriptKeys.FreeOfRawData
        || key == ScriptKeys.Random;

    internal sealed override IReadOnlyList<string>? RandomColumns(Options options) =>
        fixedOptions.Get(ScriptKeys.Random) ? null : SimulatedColumns;

    /// <summary>A script sees the census, so only the spec can say that a table does not show it.</summary>
    protected TableSchema Declare(TableSchema table) =>
        fixedOptions.Get(ScriptKeys.FreeOfRawData) ? table.FreeOfRawData() : table;
}
