using System.Text.Encodings.Web;
using System.Text.Json;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli.Commands;

/// <summary>The spec that `untb power` writes and runs, commented so that it can be edited and run again.</summary>
internal sealed record PowerSpec
{
    private const string Stamp = "# Written by `untb power`, which replaces this file only while it is unedited: ";
    private const string Even = "even";

    public static IReadOnlyList<string> AllPools { get; } = ["logseries", Even];

    /// <summary>The census's file name.</summary>
    public required string Census { get; init; }

    /// <summary>The keys of `targets.data`, with the file's path as the spec will see it.</summary>
    public required IReadOnlyList<SpecNode.Entry> Data { get; init; }

    public required IReadOnlyList<Rival> Rivals { get; init; }

    public required IReadOnlyList<string> Pools { get; init; }

    public required int Replicates { get; init; }

    public required IReadOnlyList<(string Name, Options Options)> Tests { get; init; }

    public required long Seed { get; init; }

    /// <summary>What the names in its table stand for.</summary>
    public string Description
    {
        get
        {
            var models = Rivals.Select(rival => $"In {rival.Model}, {rival.Meaning} (strength {rival.Key}).");
            var pools = Pools.Select(pool =>
                pool == Even ? "has equally common species (even)" : "is neutral (logseries)"
            );
            return "Each rival is tuned to the size, richness and Shannon index of the census. "
                + $"{string.Join(' ', models)} The pool of immigrants {string.Join(" or ", pools)}.";
        }
    }

    /// <summary>Writes NAME.yaml in a folder or, if someone has edited that one, NAME-2.yaml and so on.</summary>
    /// <returns>Its path.</returns>
    public string Write(string folder, string name)
    {
        var path = Path.Combine(folder, $"{name}.yaml");
        for (var number = 2; Path.Exists(path) && !IsUnedited(path); number++)
        {
            path = Path.Combine(folder, $"{name}-{number}.yaml");
        }

        var body = Body();
        AtomicFile.WriteText(path, $"{FirstLine(body)}\n{body}");
        return path;
    }

    private static string FirstLine(string body) => Stamp + Hashes.OfText(body)[..8];

    private static bool IsUnedited(string path) =>
        File.Exists(path) && File.ReadAllText(path).Split('\n', 2) is [var first, var body] && first == FirstLine(body);

    // A JSON string is also one in YAML.
    private static string Quoted(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).Value}\"";

    private static string Line(SpecNode.Entry entry)
    {
        var values = string.Join(", ", entry.Value.Scalars.Select(scalar => Quoted(scalar.Text)));
        return $"    {entry.Key}: {(entry.Value is SpecNode.Sequence ? $"[{values}]" : values)}";
    }

    private static string Line(Rival rival) =>
        $"    - {{name: {rival.Model}, strengths: [{string.Join(", ", rival.Strengths.Select(NumberText.Exact))}], "
        + $"is: {{type: {rival.Model}, {rival.Key}: $strength, m: fit}}}}";

    private static string Line((string Name, Options Options) test)
    {
        var values = test.Options.Entries.Reverse().Select(each => $"{each.Key}: {OptionsJson.Write(each.Value)}");
        return $"  {test.Name}: {{{string.Join(", ", values)}}}";
    }

    private static string Line(string pool) =>
        $"    - {{name: {pool}, is: {{type: {pool}, {(pool == Even ? "species" : "theta")}: fit}}}}";

    private string Body() =>
        $$"""
            untb: 1
            title: {{Quoted($"Which departures from neutrality could {Census} have revealed?")}}
            description: {{Quoted(Description)}}
            seed: {{Seed}}

            grid:
              model:                       # `fit` values are tuned until the model looks like the census
            {{string.Join('\n', Rivals.Select(Line))}}
              pool:
            {{string.Join('\n', Pools.Select(Line))}}
              strength: $model.strengths
            model: $model.is               # its size is that of the census
            metacommunity: $pool.is

            targets:
              data:
            {{string.Join('\n', Data.Select(Line))}}
              replicates: {{Math.Clamp(Replicates / 2, 50, 200)}}
              slack: 2                     # a rival is kept if it comes within 2 standard deviations of the census

            replicates: {{Replicates}}
            tests:
            {{string.Join('\n', Tests.Select(Line))}}
            analyses:
              detectability: {along: strength, power: 0.8}

            """.ReplaceLineEndings("\n");
}
