using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Untb.Models.Communities;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

internal sealed partial class CommandModel : ModelStep
{
    private static readonly Option<IReadOnlyList<string>> Program = Option
        .Text("run", "The program and its first arguments, such as Rscript. The script's path is added.")
        .List();

    private static readonly Option<string> Script = Option.TextFile(
        "script",
        "The script. Its content is part of the cache key."
    ) with
    {
        KeepsForm = true,
    };

    private static readonly Option<int> Size = ModelKeys.Size.Optional();
    private static readonly Option<double> M = ModelKeys.M.Optional();

    private static readonly Option<IReadOnlyDictionary<string, string>> Parameters = Option
        .Map("parameters", "Further values for the script.")
        .Optional() with
    {
        KeepsForm = true,
    };

    private static readonly Option<double> Timeout = Option
        .Real("timeout", "The seconds that one call may take.", new Bounds(0, 1e6, ExcludesLow: true))
        .Or(600)
        .SharingStream();

    public override string Name => "command";

    public override string Description =>
        "Your own model, as a script in any language. It runs only with --allow-commands.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys => [Program, Script, Size, M, Parameters, Timeout];

    public override bool NeedsMetacommunity => false;

    public override bool AcceptsMetacommunity => true;

    internal override bool RunsCommands => true;

    internal override IReadOnlyList<Community> Simulate(ModelSource source, IReadOnlyList<Work> replicates)
    {
        // The script runs from a copy in an empty folder, so that nothing outside its cache key is at hand.
        var options = source.ModelOptions;
        using var folder = new TemporaryFolder();
        var copy = $"script{FormOf(Script, options)}";
        File.WriteAllText(folder[copy], options.Get(Script));
        var (code, output, errors) = new ChildProcess(options.Get(Program)[0], [.. options.Get(Program).Skip(1), copy])
        {
            Input = Request(source, replicates).ToJsonString() + "\n",
            Folder = folder.Path,
            TimeLimit = TimeSpan.FromSeconds(options.Get(Timeout)),
        }.Run(replicates[0].Cancellation);
        if (code != 0)
        {
            var lastLines = errors
                .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .TakeLast(5);
            throw new UserException(
                $"the script exited with code {code}: {string.Join(" | ", lastLines.Select(line => SafeText.Shortened(line, 200)).DefaultIfEmpty("it printed no error"))}"
            );
        }

        var lines = output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        List<Community> communities =
        [
            .. lines.Select((line, index) => Parse(line, index + 1, options.Has(Size) ? options.Get(Size) : null)),
        ];
        return communities.Count == replicates.Count
            ? communities
            : throw new UserException(
                $"the script printed {lines.Length} lines, but count was {replicates.Count}; print one line of abundances for each community"
            );
    }

    internal override string MethodsSentence(Results results) => "Communities came from an outside script";

    protected override Community Simulate(Work work, Metacommunity? metacommunity) =>
        throw new NotSupportedException("A script simulates a whole block of replicates in one call.");

    private static string FormOf(Option key, Options options) =>
        options.Entries.GetValueOrDefault(key.FormName) as string ?? "";

    private static JsonObject Request(ModelSource source, IReadOnlyList<Work> replicates)
    {
        static JsonNode Typed(string text) =>
            NumberText.TryParse(text, out var number) && double.IsFinite(number) ? number
            : text is "true" or "false" ? text == "true"
            : (JsonNode)text;

        var options = source.ModelOptions;
        var parameters = JsonNode
            .Parse(
                options
                    .Without([
                        Program.Name,
                        Script.Name,
                        Script.FormName,
                        Parameters.Name,
                        Parameters.FormName,
                        Timeout.Name,
                    ])
                    .ToString()
            )!
            .AsObject();
        var quoted = FormOf(Parameters, options).Split('\n');
        foreach (var (name, text) in options.Find(Parameters)?.ToList() ?? [])
        {
            parameters[name] = quoted.Contains(name) ? text : Typed(text);
        }

        return new JsonObject
        {
            ["parameters"] = parameters,
            ["metacommunity"] = source.Metacommunity is null
                ? null
                : JsonNode.Parse(source.MetacommunityOptions.With("type", source.Metacommunity.Name).ToString()),
            ["seed"] = 1 + replicates[0].Random.NextInt(int.MaxValue - 1),
            ["count"] = replicates.Count,
        };
    }

    private static Community Parse(string line, int number, int? size)
    {
        if (PrintedByR().IsMatch(line))
        {
            throw new UserException(
                $"line {number} of the script's output starts with an index, as R's print() writes; use cat(counts, \"\\n\")"
            );
        }

        // A JSON array will do, but no bracket or empty field elsewhere.
        var listed = line is ['[', .. var inner, ']'] ? inner.Trim() : line;
        List<int> counts =
        [
            .. Separator()
                .Split(listed)
                .Select(word =>
                    NumberText.TryParse(word, out var count)
                    && count is >= 0 and <= Limits.Individuals
                    && double.IsInteger(count)
                        ? (int)count
                        : throw new UserException(
                            $"line {number} of the script's output has '{SafeText.Shortened(word)}', which is not a count; print only abundances, and messages to standard error"
                        )
                ),
        ];
        var total = counts.Sum(count => (long)count);
        return total == (size ?? Math.Min(total, Limits.Individuals))
            ? new Community([.. counts])
            : throw new UserException(
                $"line {number} of the script's output holds {total:n0} individuals, but {(size is null ? $"the limit is {Limits.Individuals:n0}" : $"model.size is {size:n0}; check what the script prints")}"
            );
    }

    [GeneratedRegex(@"^\[\d+,?\]\s+\S")]
    private static partial Regex PrintedByR();

    [GeneratedRegex(@"\s*,\s*|\s+")]
    private static partial Regex Separator();
}
