using System.Text.Json.Nodes;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>What the script of a `command` model reads from its standard input.</summary>
internal static class ScriptRequest
{
    // These say how to run the script, or are passed on in another form.
    private static readonly string[] NotPassed =
    [
        CommandModel.Program.Name,
        CommandModel.Script.Name,
        CommandModel.Script.FormName,
        CommandModel.Parameters.Name,
        CommandModel.Parameters.FormName,
        CommandModel.Timeout.Name,
    ];

    public static JsonObject For(ModelSource source, IReadOnlyList<Work> replicates) =>
        new()
        {
            ["parameters"] = ParametersOf(source.ModelOptions),
            ["metacommunity"] = MetacommunityOf(source),
            ["seed"] = 1 + replicates[0].Random.NextInt(int.MaxValue - 1),
            ["count"] = replicates.Count,
        };

    /// <summary>How a value was written: a script's extension, or the names of the quoted parameters.</summary>
    public static string FormOf(Option key, Options options) =>
        options.Entries.GetValueOrDefault(key.FormName) as string ?? "";

    private static JsonObject ParametersOf(Options options)
    {
        var parameters = JsonNode.Parse(options.Without(NotPassed).ToString())!.AsObject();
        if (TimeKeys.ScheduleOf(options) is { } schedule)
        {
            parameters[TimeKeys.Interval.Name] ??= schedule.Interval;
        }

        if (options.Find(CommandModel.Parameters) is not { } further)
        {
            return parameters;
        }

        var quoted = FormOf(CommandModel.Parameters, options).Split('\n');
        foreach (var (name, text) in further)
        {
            parameters[name] = quoted.Contains(name) ? text : Typed(text);
        }

        return parameters;
    }

    private static JsonNode? MetacommunityOf(ModelSource source) =>
        source.Metacommunity is null
            ? null
            : JsonNode.Parse(source.MetacommunityOptions.With("type", source.Metacommunity.Name).ToString());

    private static JsonNode Typed(string text)
    {
        if (NumberText.TryParse(text, out var number) && double.IsFinite(number))
        {
            return number;
        }

        if (text is "true" or "false")
        {
            return text == "true";
        }

        return text;
    }
}
