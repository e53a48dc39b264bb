using System.Text.Json.Nodes;
using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>The JSON Schema (draft 7) of specs. It knows keys, types and ranges; `untb check` knows the rest.</summary>
internal static class JsonSchema
{
    public static JsonObject Of(Registry registry)
    {
        var schema = Map(SpecKeys.Values);
        var keys = schema["properties"]!;
        keys[SpecKeys.Grid] = new JsonObject
        {
            ["type"] = "object",
            ["additionalProperties"] = AnyOf(
                Use("range"),
                Use("scalar"),
                new JsonObject { ["type"] = "array", ["minItems"] = 1 }
            ),
        };
        var severalFiles = Map(CensusKeys.All);
        severalFiles["properties"]![CensusKeys.File.Name] = ListOfPaths();
        keys[SpecKeys.Data] = AnyOf(Use("census"), ListOfPaths(), severalFiles);
        keys[SpecKeys.Model] = Typed(registry.In(Section.Model));
        keys[SpecKeys.Metacommunity] = Typed(registry.In(Section.Metacommunity));
        keys[TargetsStep.Key] = AnyOf(Map(registry.In(Section.Targets).First().Keys), Use("reference"));
        keys[Preparation.Key] = AnyOf(Steps([.. registry.In(Section.Prepare)]), Use("reference"));
        keys[SpecKeys.Analyses] = Steps([.. registry.In(Section.Analysis)]);
        keys[SpecKeys.Tests] = Steps(
            [.. registry.All.Where(each => each.Section == Section.Test || each is Analysis { MayBeUnderTests: true })]
        );
        keys[SpecKeys.Tables] = new JsonObject
        {
            ["type"] = "object",
            ["description"] = SpecKeys.TablesDescription,
            ["propertyNames"] = Pattern(DerivedTableReader.NamePattern),
            ["additionalProperties"] = new JsonObject { ["type"] = "string" },
        };
        keys[SpecKeys.Plots] = OneOrList(Map(PlotKeys.All));
        keys[SpecKeys.Expect] = OneOrList(Map(ExpectationKeys.All));
        keys[SpecKeys.Profiles] = new JsonObject
        {
            ["type"] = "object",
            ["additionalProperties"] = new JsonObject { ["type"] = "object" },
        };
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", "untb spec");
        schema["not"] = new JsonObject { ["required"] = Texts([SpecKeys.Data, SpecKeys.Model]) };
        schema["definitions"] = new JsonObject
        {
            ["reference"] = Pattern(Grid.ReferencePattern),
            ["exponent"] = Pattern(@"^[-+]?[0-9.]+[eE][-+]?[0-9]+$"), // YAML 1.1 readers take 1e-4 for text
            ["scalar"] = new JsonObject { ["type"] = Texts(["string", "number", "boolean"]) },
            ["range"] = Map(RangeReader.Keys),
            ["census"] = AnyOf(new JsonObject { ["type"] = "string" }, Map(CensusKeys.All)),
        };
        return schema;
    }

    private static JsonArray Texts(IEnumerable<string> texts) => new([.. texts.Select(text => JsonValue.Create(text))]);

    private static JsonObject Use(string definition) => new() { ["$ref"] = $"#/definitions/{definition}" };

    private static JsonObject Pattern(string pattern) => new() { ["type"] = "string", ["pattern"] = pattern };

    private static JsonObject ListOfPaths() =>
        new() { ["type"] = "array", ["minItems"] = 1, ["items"] = new JsonObject { ["type"] = "string" } };

    private static JsonObject Choice(IEnumerable<string> texts) => new() { ["enum"] = Texts(texts) };

    private static JsonObject AnyOf(params JsonNode?[] choices) =>
        new() { ["anyOf"] = new JsonArray([.. choices.OfType<JsonNode>()]) };

    private static JsonObject OneOrList(JsonObject item) =>
        AnyOf(item, new JsonObject { ["type"] = "array", ["items"] = item.DeepClone() });

    private static JsonObject MapOf(JsonObject value) =>
        new() { ["type"] = "object", ["additionalProperties"] = value };

    private static JsonObject Map(IReadOnlyList<Option> keys) =>
        new()
        {
            ["type"] = "object",
            ["properties"] = new JsonObject(
                keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)Describe(key)))
            ),
            ["required"] = Texts(
                keys.Where(key => key.IsRequired).Select(key => key.Name).Except(keys.SelectMany(key => key.Replaces))
            ),
            ["additionalProperties"] = false,
        };

    private static JsonObject Typed(IEnumerable<Component> components) =>
        AnyOf([
            Use("reference"),
            .. components.Select(component =>
            {
                var map = Map(
                    component is MetacommunityType { InlineCensus: not null } ? CensusKeys.All : component.Keys
                );
                map["description"] = component.Description;
                map["properties"]![SpecKeys.Type] = AnyOf(Choice([component.Name]), Use("reference"));

                // A model's size can come from its targets.
                var required = map["required"]!.AsArray();
                required.RemoveAll(name => component is ModelStep && (string?)name == ModelSource.SizeKey);
                required.Add((JsonNode)SpecKeys.Type);
                return map;
            }),
        ]);

    private static JsonObject Steps(List<Component> steps)
    {
        var map = Map([]);
        var types = steps.FindAll(step => step is AnalysisType);
        steps = [.. steps.Except(types)];
        if (types.Count > 0)
        {
            map["additionalProperties"] = AnyOf([.. types.Select(type => Map(type.Keys))]);
        }

        foreach (var step in steps)
        {
            map["properties"]![step.Name] = AnyOf(
                Map(step.Keys),
                new JsonObject { ["type"] = "null" },
                Use("reference")
            );
            map["properties"]![step.Name]!["description"] = step.Description;
        }

        return OneOrList(AnyOf(Choice(steps.Select(step => step.Name)), map));
    }

    private static JsonObject Describe(Option key)
    {
        var isNumber = key.Kind is OptionKind.Integer or OptionKind.Real;
        var one = AnyOf(
            key.Kind switch
            {
                _ when isNumber => Number(key),
                OptionKind.Boolean => new JsonObject { ["type"] = "boolean" },
                OptionKind.Group => Map(key.Fields),
                OptionKind.Map when key.HoldsLists =>
                    MapOf(AnyOf(Use("scalar"), new JsonObject { ["type"] = "array" })),
                OptionKind.Map => MapOf(Use("scalar")),
                OptionKind.Files => AnyOf(OneOrList(Use("scalar")), MapOf(Use("scalar"))),
                OptionKind.Census => Use("census"),
                _ => key.Choices.Count > 0 ? Choice(key.Choices) : Use("scalar"),
            },
            isNumber ? Use("exponent") : null,
            key.AllowsInfinity ? Choice([Options.Infinity]) : null,
            key.AllowsFit ? Choice([Options.Fit]) : null,
            Use("reference")
        );
        var asRange = isNumber ? Use("range") : null;
        var asConditions = key == CensusKeys.Where ? new JsonObject { ["type"] = "object" } : null;
        var schema = key.IsList ? AnyOf(OneOrList(one), asRange, asConditions) : one;
        schema["description"] = key.Description;
        if (key.Default is { } fallback && key.DefaultForModels is null)
        {
            schema["default"] = JsonNode.Parse(OptionsJson.Write(fallback));
        }

        return schema;
    }

    private static JsonObject Number(Option key)
    {
        var schema = new JsonObject { ["type"] = key.Kind == OptionKind.Integer ? "integer" : "number" };
        var bounds = key.Bounds;
        (string Name, double Value)[] ends =
        [
            (bounds.ExcludesLow ? "exclusiveMinimum" : "minimum", bounds.Low),
            (bounds.ExcludesHigh ? "exclusiveMaximum" : "maximum", bounds.High),
        ];
        foreach (var (name, value) in ends.Where(end => double.IsFinite(end.Value)))
        {
            schema[name] = value;
        }

        return schema;
    }
}
