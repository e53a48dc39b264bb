namespace Untb.Runner.Settings;

/// <summary>An option, and the type that a step reads it as.</summary>
/// <typeparam name="T">What <see cref="Options.Get"/> returns for it.</typeparam>
public sealed record Option<T> : Option
    where T : notnull
{
    internal Option(string name, string description, OptionKind kind, Func<object, T> read)
        : base(name, description, kind) => Read = read;

    internal Func<object, T> Read { get; }

    /// <summary>Gives it a default.</summary>
    public Option<T> Or(T value) => this with { Default = Options.Stored(value), IsRequired = false };

    /// <summary>Gives it one default for a census, and another for the many replicates of a model.</summary>
    public Option<T> Or(T forData, T forModels) => Or(forData) with { DefaultForModels = Options.Stored(forModels) };

    /// <summary>Lets it be left out; ask <see cref="Options.Has"/> before reading it.</summary>
    public Option<T> Optional() => this with { IsRequired = false };

    /// <summary>Also accepts `inf`.</summary>
    public Option<T> OrInfinity() => this with { AllowsInfinity = true };

    /// <summary>Also accepts `fit`, which calibration replaces with a number.</summary>
    public Option<T> OrFit() => this with { AllowsFit = true };

    /// <summary>Keeps it out of the random stream, so that changing it reuses the same draws.</summary>
    public Option<T> SharingStream() => this with { SharesStream = true };

    /// <summary>Makes it a list; call this first. A spec may also give one value or, for numbers, a range.</summary>
    public Option<IReadOnlyList<T>> List() =>
        new(Name, Description, Kind, stored => [.. ((IReadOnlyList<object>)stored).Select(Read)])
        {
            IsList = true,
            Bounds = Bounds,
            Choices = Choices,
            Fields = Fields,
        };
}
