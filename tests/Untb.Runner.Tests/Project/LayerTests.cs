using ArchUnitNET.Loader;
using Untb.Models.Communities;

namespace Untb.Runner.Tests;

/// <summary>Holds the compiled code to the layers of docs/architecture.md.</summary>
public class LayerTests
{
    private const string Common = "Runner.Common";

    // Bottom first: a layer may use only those before it.
    private static readonly string[] Layers =
    [
        "Models.Numerics",
        "Models.Randomness",
        "Models.Communities",
        "Models.Distributions",
        "Models.Likelihood",
        "Models.Metacommunities",
        "Models.Dynamics",
        "Models.Predictions",
        "Models.Inference",
        Common,
        "Runner.Tables",
        "Runner.Settings",
        "Runner.ParquetFiles",
        "Runner.DerivedTables",
        "Runner.Contract",
        "Runner.Censuses",
        "Runner.Steps",
        "Runner.Specs",
        "Runner.Storage",
        "Runner.Planning",
        "Runner.Execution",
        "Runner.Reports",
        "Runner.Running",
        "Runner.Sharing",
        "Runner.Comparing",
        "Runner.Cli",
    ];

    private static readonly Lazy<List<Use>> Uses = new(FindUses);

    [Fact]
    public void Every_namespace_is_a_layer() =>
        Assert.Equal(Layers.Order(), Uses.Value.Select(use => use.From).Distinct().Order());

    [Fact]
    public void No_layer_uses_one_above_it() =>
        AssertNone(use => Array.IndexOf(Layers, use.To) > Array.IndexOf(Layers, use.From));

    // The parallel loop is declared in Numerics, so that the models can be given the runner's threads.
    [Fact]
    public void The_engine_knows_no_ecology() =>
        AssertNone(use =>
            use.From is "Runner.Storage" or "Runner.Planning" or "Runner.Execution"
            && (use.To is "Runner.Steps" or "Runner.Censuses" || use.To.StartsWith("Models", StringComparison.Ordinal))
            && use.Used != "IParallelLoop"
        );

    [Fact]
    public void Storage_knows_only_tables() =>
        AssertNone(use => use is { From: "Runner.Storage", To: not ("Runner.Storage" or "Runner.Tables" or Common) });

    private static void AssertNone(Func<Use, bool> isForbidden) =>
        Assert.True(!Uses.Value.Any(isForbidden), string.Join('\n', Uses.Value.Where(isForbidden)));

    private static List<Use> FindUses()
    {
        var code = new ArchLoader().LoadAssemblies(typeof(Community).Assembly, typeof(UserException).Assembly).Build();
        HashSet<Use> uses = [];
        foreach (var type in code.Types)
        {
            foreach (var used in type.Dependencies.Select(dependency => dependency.Target).Append(type))
            {
                if (LayerOf(type) is { } from && LayerOf(used) is { } to)
                {
                    uses.Add(new Use(from, type.Name, to, used.Name));
                }
            }
        }

        return [.. uses];
    }

    // A generic parameter has no namespace.
    private static string? LayerOf(ArchUnitNET.Domain.IType type) =>
        type.Namespace?.FullName.Split('.') switch
        {
            ["Untb", "Runner"] => Common,
            ["Untb", var project, var folder, ..] => $"{project}.{folder}",
            _ => null,
        };

    private sealed record Use(string From, string User, string To, string Used)
    {
        public override string ToString() => $"{From}.{User} uses {To}.{Used}";
    }
}
