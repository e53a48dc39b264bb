using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>The keys at the top of a spec.</summary>
internal static class SpecKeys
{
    public const string Grid = "grid",
        Data = "data",
        Model = "model",
        Metacommunity = "metacommunity",
        Type = "type";
    public const string Analyses = "analyses",
        Tests = "tests",
        Tables = "tables",
        Plots = "plots",
        Expect = "expect",
        Profiles = "profiles";

    public const string TablesDescription = "A map from a new table's name to one SQL select on the tables before it.";

    public static readonly Option<int> Version = Option.Integer(
        "untb",
        "The version of the spec format.",
        1,
        Formats.Spec
    );

    public static readonly Option<string> Title = Option.Text("title", "The question that the spec asks.").Optional();

    public static readonly Option<string> Description = Option
        .Text("description", "A paragraph for the report.")
        .Optional();

    public static readonly Option<string> Caveat = Option
        .Text("caveat", "A few words that follow the title and open the report, as when a profile lowers the scale.")
        .Optional();

    public static readonly Option<long> Seed = Option
        .Long("seed", "Fixes every random number.", -(1L << 53), 1L << 53)
        .Or(1);

    public static readonly Option<int> Replicates = Option
        .Integer("replicates", "The communities to simulate in each cell of the grid.", 1, Limits.Replicates)
        .Or(100);

    public static IReadOnlyList<Option> Values { get; } = [Version, Title, Description, Caveat, Seed, Replicates];

    public static IReadOnlyList<string> Sections { get; } =
    [
        Grid,
        Data,
        Model,
        Metacommunity,
        TargetsStep.Key,
        Preparation.Key,
        Analyses,
        Tests,
        Tables,
        Plots,
        Expect,
        Profiles,
    ];
}
