using System.Text.Json.Nodes;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Scripts;

/// <summary>A script's `parameters` as JSON.</summary>
internal static class ScriptParameters
{
    public static JsonObject Of(Options options)
    {
        JsonObject parameters = [];
        var quoted = ScriptKeys.FormOf(ScriptKeys.Parameters, options).Split('\n');
        foreach (var (name, stored) in (options.Group(ScriptKeys.Parameters.Name) ?? Options.Empty).Entries)
        {
            // A single value is stored as text, as released cache keys have it. A list's items are stored typed.
            var value = stored is string text && !quoted.Contains(name) ? Typed(text) : stored;
            parameters[name] = JsonNode.Parse(OptionsJson.Write(value));
        }

        return parameters;
    }

    /// <summary>The number, boolean or text that a value without quotes stands for.</summary>
    public static object Typed(string text)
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
