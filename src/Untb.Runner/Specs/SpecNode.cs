using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>A piece of a spec as it was written. Text gets its type later, from the option that it sets.</summary>
internal abstract class SpecNode(Place place)
{
    public Place Place => place;

    /// <summary>Completes "… is".</summary>
    public abstract string Described { get; }

    public virtual IEnumerable<Scalar> Scalars => [];

    public sealed class Scalar(Place place, string text, bool isQuoted = false) : SpecNode(place)
    {
        public string Text => text;

        public bool IsQuoted => isQuoted;

        /// <summary>The piece of the file that it was read from, with its quotes and line breaks.</summary>
        public ReadOnlyMemory<char> Written { get; init; }

        /// <summary>Whether only its quotes keep it from being a number, true or false.</summary>
        public bool IsQuotedValue => isQuoted && (text is "true" or "false" || NumberText.TryParse(text, out _));

        public bool IsNull => !isQuoted && text is "" or "~" or "null";

        /// <summary>Whether a range made it, so that it is rounded where a whole number is needed.</summary>
        public bool IsFromRange { get; init; }

        /// <summary>Whether it stands in for a value whose problem has been reported.</summary>
        public bool IsFaulty { get; init; }

        public override string Described => IsNull ? "empty" : $"'{SafeText.Shortened(text)}'";

        public override IEnumerable<Scalar> Scalars => [this];
    }

    public sealed class Sequence(Place place, IReadOnlyList<SpecNode> items) : SpecNode(place)
    {
        public IReadOnlyList<SpecNode> Items => items;

        public override string Described => items.Count == 0 ? "an empty list" : "a list";

        public override IEnumerable<Scalar> Scalars => items.SelectMany(item => item.Scalars);
    }

    public sealed class Mapping(Place place, IReadOnlyList<Entry> entries) : SpecNode(place)
    {
        public IReadOnlyList<Entry> Entries => entries;

        public override string Described => "a map";

        public override IEnumerable<Scalar> Scalars => entries.SelectMany(entry => entry.Value.Scalars);

        public SpecNode? this[string key] => Find(key)?.Value;

        public Entry? Find(string key) => entries.FirstOrDefault(entry => entry.Key == key);

        public Mapping With(Entry entry)
        {
            if (Find(entry.Key) is null)
            {
                return new(Place, [.. entries, entry]);
            }

            return new(Place, [.. entries.Select(old => old.Key == entry.Key ? entry : old)]);
        }

        public Mapping Without(string key) => new(Place, [.. entries.Where(entry => entry.Key != key)]);
    }

    public sealed record Entry(string Key, Place Place, SpecNode Value);
}
