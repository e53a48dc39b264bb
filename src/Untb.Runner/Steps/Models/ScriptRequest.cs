using System.Text.Json.Nodes;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Scripts;

namespace Untb.Runner.Steps.Models;

/// <summary>What the script of a `command` model reads from its standard input.</summary>
internal static class ScriptRequest
{
    public static JsonObject For(ModelSource source, IReadOnlyList<Work> replicates) =>
        new()
        {
            ["parameters"] = ParametersOf(source.ModelOptions),
            ["metacommunity"] = MetacommunityOf(source),
            ["seed"] = 1 + replicates[0].Random.NextInt(int.MaxValue - 1),
            ["count"] = replicates.Count,
        };

    private static JsonObject ParametersOf(Options options)
    {
        var parameters = JsonNode.Parse(options.Without(ScriptKeys.StoredNames).ToString())!.AsObject();
        if (TimeKeys.ScheduleOf(options) is { } schedule)
        {
            parameters[TimeKeys.Interval.Name] ??= schedule.Interval;
        }

        foreach (var (name, value) in ScriptParameters.Of(options))
        {
            parameters[name] = value!.DeepClone();
        }

        return parameters;
    }

    private static JsonNode? MetacommunityOf(ModelSource source) =>
        source.Metacommunity is null
            ? null
            : JsonNode.Parse(source.MetacommunityOptions.With("type", source.Metacommunity.Name).ToString());
}
