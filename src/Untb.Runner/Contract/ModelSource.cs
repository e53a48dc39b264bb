using Untb.Models.Communities;
using Untb.Runner.Settings;

namespace Untb.Runner.Contract;

/// <summary>A model with its metacommunity, as one cell sets them.</summary>
internal sealed record ModelSource(
    ModelStep Model,
    Options ModelOptions,
    MetacommunityType? Metacommunity,
    Options MetacommunityOptions
)
{
    /// <summary>The option that is J, in any model that has it.</summary>
    public const string SizeKey = "size";

    private const string ModelKey = "model",
        MetacommunityKey = "metacommunity",
        TypeKey = "type";
    private const string VersionKey = "version";

    /// <summary>The options that are `fit`, as `model.m` or `metacommunity.theta`.</summary>
    public IReadOnlyList<string> Unknowns =>
        [
            .. Model.Keys.Where(ModelOptions.IsFit).Select(key => $"{ModelKey}.{key.Name}"),
            .. (Metacommunity?.Keys ?? [])
                .Where(MetacommunityOptions.IsFit)
                .Select(k => $"{MetacommunityKey}.{k.Name}"),
        ];

    public long? Size => ModelOptions.Entries.GetValueOrDefault(SizeKey) as long?;

    public string StreamDescription =>
        string.Join(
            '\n',
            Model.Name,
            ModelOptions
                .Without(Model.Keys.Where(key => key.SharesStream).Select(key => key.Name))
                .Without(Model.Keys.Where(key => key.KeepsForm).Select(key => key.FormName)),
            Metacommunity?.Name,
            MetacommunityOptions
        );

    public static ModelSource From(Options options, Registry registry)
    {
        Options model = options.Group(ModelKey)!,
            pool = options.Group(MetacommunityKey) ?? Options.Empty;
        return new(
            registry.Get<ModelStep>((string)model.Entries[TypeKey]),
            model.Without([TypeKey, VersionKey]),
            pool.Entries.GetValueOrDefault(TypeKey) is string type ? registry.Get<MetacommunityType>(type) : null,
            pool.Without([TypeKey, VersionKey])
        );
    }

    /// <summary>The model and metacommunity that a step's options hold, if any.</summary>
    public static IEnumerable<string> NamesIn(Options options) =>
        new[] { ModelKey, MetacommunityKey }
            .Select(key => options.Group(key)?.Entries.GetValueOrDefault(TypeKey))
            .OfType<string>();

    /// <summary>The form that goes into a step's options, and so into its key.</summary>
    public Options ToOptions()
    {
        var options = Options.Empty.With(ModelKey, Typed(Model, ModelOptions));
        return Metacommunity is null
            ? options
            : options.With(MetacommunityKey, Typed(Metacommunity, MetacommunityOptions));
    }

    /// <summary>A copy with one of <see cref="Unknowns"/> set.</summary>
    public ModelSource With(string path, double value)
    {
        var parts = path.Split('.');
        return parts[0] == ModelKey
            ? this with { ModelOptions = ModelOptions.With(parts[1], value) }
            : this with { MetacommunityOptions = MetacommunityOptions.With(parts[1], value) };
    }

    /// <summary>One community for each piece of work. No option is `fit` any more.</summary>
    public IReadOnlyList<Community> Simulate(IReadOnlyList<Work> replicates) => Model.Simulate(this, replicates);

    private static Options Typed(Component component, Options options) =>
        options.With(TypeKey, component.Name).With(VersionKey, component.Revision);
}
