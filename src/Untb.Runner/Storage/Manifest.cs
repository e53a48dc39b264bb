using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Untb.Runner.Storage;

/// <summary>What made a results folder, and what is in it.</summary>
internal sealed partial record Manifest
{
    public const string FileName = "manifest.json",
        SpecName = "spec.yaml",
        Complete = "complete";

    public required int Format { get; init; }

    public required string Tool { get; init; }

    public required string Platform { get; init; }

    public required string Created { get; init; }

    public required string Title { get; init; }

    /// <summary>`complete`, or `incomplete` if a step failed.</summary>
    public required string Status { get; init; }

    /// <summary>The profile and `--set` values, which the resolved spec already holds.</summary>
    public required string Arguments { get; init; }

    /// <summary>Null if it is an axis of the grid.</summary>
    public required long? Seed { get; init; }

    /// <summary>The version of each step and metacommunity.</summary>
    public required IReadOnlyDictionary<string, string> Steps { get; init; }

    /// <summary>The assembly of each step that came from a plug-in; null if none did.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, string>? Plugins { get; init; }

    /// <summary>The version of each program that ran a script, when it did so; null if none did.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, string>? Interpreters { get; init; }

    public required IReadOnlyList<DataFile> Data { get; init; }

    public required IReadOnlyList<TableFile> Tables { get; init; }

    /// <summary>What each table's columns are, which Parquet does not keep. Null up to release 0.2.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public IReadOnlyDictionary<string, TableRoles>? Roles { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public required IReadOnlyList<string> Failures { get; init; }

    /// <summary>Every file that the run wrote, which are the only ones that a later run may replace.</summary>
    public IReadOnlyList<string> Files { get; init; } = [];

    /// <summary>The folder's manifest, or null if it has none that can be read.</summary>
    public static Manifest? Read(string folder, string shownAs)
    {
        try
        {
            using var json = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(folder, FileName)));
            Formats.Require(shownAs, "manifest", json.RootElement.GetProperty("format").GetInt64(), Formats.Manifest);
            return json.Deserialize(Json.Default.Manifest);
        }
        catch (Exception error)
            when (error
                    is IOException
                        or JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
            )
        {
            return null;
        }
    }

    public string ToJson() =>
        JsonSerializer.Serialize(
            this,
            new Json(new(Json.Default.Options) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }).Manifest
        ) + "\n";

    public sealed record DataFile(string File, string Sha256, string? Source, IReadOnlyList<string> Readings);

    public sealed record TableFile(string Name, long Rows, string Sha256);

    [JsonSerializable(typeof(Manifest))]
    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
        WriteIndented = true,
        NewLine = "\n",
        RespectNullableAnnotations = true
    )]
    private sealed partial class Json : JsonSerializerContext;
}
