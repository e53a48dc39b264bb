using Untb.Models.Communities;

namespace Untb.Runner.Settings;

/// <summary>
/// The one declaration of a spec key. Validation, the resolved spec, the JSON Schema, `untb steps` and the
/// reference page all come from it. An option is required unless it has a default or is made optional.
/// </summary>
public abstract record Option
{
    private protected Option(string name, string description, OptionKind kind) =>
        (Name, Description, Kind) = (name, description, kind);

    /// <summary>The key, in snake_case.</summary>
    public string Name { get; }

    /// <summary>What it sets, in a sentence.</summary>
    public string Description { get; }

    internal OptionKind Kind { get; }

    internal Bounds Bounds { get; init; } = Bounds.Any;

    internal IReadOnlyList<string> Choices { get; init; } = [];

    internal IReadOnlyList<Option> Fields { get; init; } = [];

    internal object? Default { get; init; }

    internal object? DefaultForModels { get; init; }

    internal bool IsRequired { get; init; } = true;

    internal bool IsList { get; init; }

    internal bool AllowsInfinity { get; init; }

    internal bool AllowsFit { get; init; }

    internal bool SharesStream { get; init; }

    /// <summary>
    /// Whether how it was written is stored too, under <see cref="FormName"/>: a file's extension, or a map's quoted
    /// keys.
    /// </summary>
    internal bool KeepsForm { get; init; }

    internal string FormName => $"{Name}_form";

    /// <summary>Whether the values of a map may be lists. Such a map is read from its stored entries.</summary>
    internal bool HoldsLists { get; init; }

    internal bool KeepsNames { get; init; }

    /// <summary>The keys whose values follow from this one, and which must then be left out.</summary>
    internal IReadOnlyList<string> Replaces { get; init; } = [];

    internal bool OnlyFeedsFigures { get; init; }

    /// <summary>A whole number.</summary>
    public static Option<int> Integer(string name, string description, int min, int max) =>
        new(name, description, OptionKind.Integer, stored => (int)(long)stored) { Bounds = new(min, max) };

    /// <summary>A whole number that may pass two billion.</summary>
    public static Option<long> Long(string name, string description, long min, long max) =>
        new(name, description, OptionKind.Integer, stored => (long)stored) { Bounds = new(min, max) };

    /// <summary>A whole number that is read as a real one, so that it can also be `inf`.</summary>
    internal static Option<double> Count(string name, string description, int min, int max) =>
        new(name, description, OptionKind.Integer, Options.ToReal) { Bounds = new(min, max) };

    /// <summary>A finite number.</summary>
    public static Option<double> Real(string name, string description, Bounds bounds) =>
        new(name, description, OptionKind.Real, Options.ToReal) { Bounds = bounds };

    /// <summary>True or false.</summary>
    public static Option<bool> Boolean(string name, string description) =>
        new(name, description, OptionKind.Boolean, stored => (bool)stored);

    /// <summary>
    /// Switches on a large table behind a figure: by default for a census in a spec, but not for a model.
    /// </summary>
    internal static Option<bool> Figure(string name, string description) =>
        Boolean(name, description).Or(forData: true, forModels: false).SharingStream() with
        {
            OnlyFeedsFigures = true,
        };

    /// <summary>Any text, or one of <paramref name="choices"/> if there are some.</summary>
    public static Option<string> Text(string name, string description, params string[] choices) =>
        new(name, description, OptionKind.Text, stored => (string)stored) { Choices = choices };

    /// <summary>A map with declared keys.</summary>
    public static Option<Options> Group(string name, string description, params Option[] fields) =>
        new(name, description, OptionKind.Group, stored => (Options)stored) { Fields = fields };

    /// <summary>A map from any keys to text, such as column to value.</summary>
    public static Option<IReadOnlyDictionary<string, string>> Map(string name, string description) =>
        new(name, description, OptionKind.Map, stored =>
            ((Options)stored).Entries.ToDictionary(entry => entry.Key, entry => (string)entry.Value)
        );

    /// <summary>A census, given as a path or with the keys of `data`. The step gets its pooled counts.</summary>
    public static Option<Community> Census(string name, string description) =>
        new(name, description, OptionKind.Census, stored => new Community([
            .. ((IReadOnlyList<object>)stored).Select(count => (int)(long)count),
        ]));

    /// <summary>A census of which the step gets each named species' pooled amount.</summary>
    internal static Option<IReadOnlyDictionary<string, double>> NamedCensus(string name, string description) =>
        new(name, description, OptionKind.Census, stored =>
            ((Options)stored).Entries.ToDictionary(entry => entry.Key, entry => Options.ToReal(entry.Value))
        )
        {
            KeepsNames = true,
        };

    /// <summary>The path of a small text file, relative to the spec. The step gets its text.</summary>
    public static Option<string> TextFile(string name, string description) =>
        new(name, description, OptionKind.TextFile, stored => (string)stored);

    /// <summary>Small files of any kind. The step gets each one's bytes, by its place beside the `script`.</summary>
    internal static Option<IReadOnlyDictionary<string, byte[]>> Files(string name, string description) =>
        new(name, description, OptionKind.Files, stored =>
            ((Options)stored).Entries.ToDictionary(file => file.Key, file => Convert.FromBase64String($"{file.Value}"))
        );
}
