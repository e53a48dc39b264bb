using System.Text;
using System.Text.Json;
using Untb.Runner.Tables;

namespace Untb.Runner.Settings;

/// <summary>The canonical form of options, which cache keys and random streams hash: sorted keys, no spaces.</summary>
internal static class OptionsJson
{
    public static string Write(object stored)
    {
        var text = new StringBuilder();
        Append(text, stored);
        return text.ToString();
    }

    public static Options Read(string json)
    {
        using var document = JsonDocument.Parse(json);
        return (Options)Read(document.RootElement);
    }

    private static object Read(JsonElement element) =>
        element.ValueKind switch
        {
            JsonValueKind.Object => element
                .EnumerateObject()
                .Aggregate(Options.Empty, (options, field) => options.With(field.Name, Read(field.Value))),
            JsonValueKind.Array => element.EnumerateArray().Select(Read).ToArray(),
            JsonValueKind.Number => element.TryGetInt64(out var whole) ? (object)whole : element.GetDouble(),
            JsonValueKind.String => element.GetString()!,
            _ => element.GetBoolean(),
        };

    private static void Append(StringBuilder text, object stored)
    {
        switch (stored)
        {
            case Options options:
                AppendAll(text, "{}", options.Entries, entry =>
                {
                    Append(text, entry.Key);
                    text.Append(':').Append(entry.Value is Options group ? group.ToString() : Write(entry.Value));
                });
                break;
            case IReadOnlyList<object> items:
                AppendAll(text, "[]", items, item => Append(text, item));
                break;
            case string word:
                text.Append('"').Append(JsonEncodedText.Encode(word).Value).Append('"');
                break;
            case bool flag:
                text.Append(flag ? "true" : "false");
                break;
            case double real:
                text.Append(NumberText.Exact(real == 0 ? 0 : real)); // −0 is 0
                break;
            default:
                text.Append((long)stored);
                break;
        }
    }

    private static void AppendAll<T>(StringBuilder text, string brackets, IEnumerable<T> items, Action<T> append)
    {
        text.Append(brackets[0]);
        var separator = "";
        foreach (var item in items)
        {
            text.Append(separator);
            append(item);
            separator = ",";
        }

        text.Append(brackets[1]);
    }
}
