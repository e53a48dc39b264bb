using System.Text.Encodings.Web;
using System.Text.Json;
using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>A census, with the keys of `data` that give it.</summary>
internal sealed record Offer(Options Options, Census Census)
{
    public double Individuals => Census.Pooled.Amounts.Sum();

    public int Richness => Census.Pooled.Amounts.Count;

    /// <summary>The arguments that stand for the keys, those that the user gave too.</summary>
    public List<string> Flags
    {
        get
        {
            List<string> words = [];
            foreach (var (key, value) in Settings)
            {
                if (key == CensusKeys.File || key == CensusKeys.Source)
                {
                    continue;
                }

                foreach (var item in value as IReadOnlyList<object> ?? [value])
                {
                    words.Add(CensusKeys.FlagOf(key));
                    if (key != CensusKeys.Pool)
                    {
                        words.Add(Text(item));
                    }
                }
            }

            return words;
        }
    }

    /// <summary>The same as a value for `data` or `targets.data`.</summary>
    public string Yaml
    {
        get
        {
            static string Value(object value) =>
                value is IReadOnlyList<object> items
                    ? $"[{string.Join(", ", items.Select(Value))}]"
                    : InYaml(Text(value));
            return $"{{{string.Join(", ", Settings.Select(each => $"{each.Key.Name}: {Value(each.Value)}"))}}}";
        }
    }

    /// <summary>"J = 24, S = 5, 3 samples, as long (…)".</summary>
    public string Summary
    {
        get
        {
            var total = Census.FirstFraction is null ? $"J = {Individuals:f0}" : $"total = {Individuals:g6}";
            var samples = Plural.Of(Census.SampleCount, "sample") + TimeSeries.Span(Census.Unpooled);
            return $"{total}, S = {Richness}, {samples}: {Census.Layout}";
        }
    }

    private IEnumerable<(Option Key, object Value)> Settings =>
        CensusKeys
            .All.Where(key => Options.Has(key) && !Equals(Options.Entries[key.Name], key.Default))
            .Select(key => (key, Options.Entries[key.Name]));

    public bool IsSameAs(Census other) =>
        other.Unpooled.Select(sample => sample.Time).SequenceEqual(Census.Unpooled.Select(sample => sample.Time))
        && other.Pooled.Amounts.SequenceEqual(Census.Pooled.Amounts)
        && other.Pooled.Species.SequenceEqual(Census.Pooled.Species);

    /// <summary>The lines that put it to the user.</summary>
    /// <param name="number">Its place among the offers.</param>
    /// <param name="command">The command, with the file's name.</param>
    public IEnumerable<string> Lines(int number, IEnumerable<string> command) =>
        [$"  {number}. {Summary}", $"     {Shell.Line([.. command, .. Flags])}", $"     data: {Yaml}"];

    private static string Text(object value) => value as string ?? OptionsJson.Write(value);

    // A JSON string is also one in YAML.
    private static string InYaml(string text)
    {
        var isPlain =
            text is [not '-', ..] and not "null"
            && text.All(each => char.IsAsciiLetterOrDigit(each) || "._-/".Contains(each));
        return isPlain
            ? text
            : $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping).Value}\"";
    }
}
