using System.Buffers;
using System.Text;
using System.Text.Json;
using Untb.Models.Randomness;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Scripts;

/// <summary>Writes what the script of an analysis or test reads from its standard input.</summary>
internal static class AnalysisRequest
{
    /// <param name="options">The step's options.</param>
    /// <param name="random">The stream that gives the script its seed.</param>
    /// <param name="writeRest">Adds the entries that follow `parameters` and `seed`.</param>
    public static string Write(Options options, RandomSource random, Action<Utf8JsonWriter> writeRest)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            json.WriteStartObject();
            json.WritePropertyName("parameters");
            ScriptParameters.Of(options).WriteTo(json);
            json.WriteNumber("seed", 1 + random.NextInt(int.MaxValue - 1));
            writeRest(json);
            json.WriteEndObject();
        }

        return Encoding.UTF8.GetString(bytes.WrittenSpan);
    }

    /// <summary>The entries that every sample has. A species without a name is called by its rank.</summary>
    public static void WriteSample(
        Utf8JsonWriter json,
        IReadOnlyList<Label> labels,
        IReadOnlyList<string?> species,
        IReadOnlyList<double> counts
    )
    {
        json.WriteStartObject("labels");
        foreach (var label in labels)
        {
            WriteValue(json, Naming.Plain(label.Column.Name), label.Value);
        }

        json.WriteEndObject();
        json.WriteStartArray("species");
        for (var rank = 0; rank < counts.Count; rank++)
        {
            json.WriteStringValue(species.ElementAtOrDefault(rank) ?? $"sp{rank + 1}");
        }

        json.WriteEndArray();
        json.WriteStartArray("counts");
        foreach (var count in counts)
        {
            json.WriteNumberValue(count);
        }

        json.WriteEndArray();
    }

    public static void WriteValue(Utf8JsonWriter json, string name, Value value)
    {
        json.WritePropertyName(name);
        switch (value.Type)
        {
            case null:
                json.WriteNullValue();
                break;
            case ColumnType.Text:
                json.WriteStringValue(value.ToString());
                break;
            case ColumnType.Real when double.IsInfinity(value.Real):
                // JSON has no infinity, but R and Python read a number that is too large as one.
                json.WriteRawValue(value.Real > 0 ? "1e999" : "-1e999", skipInputValidation: true);
                break;
            default:
                json.WriteRawValue(value.ToString(), skipInputValidation: true);
                break;
        }
    }
}
