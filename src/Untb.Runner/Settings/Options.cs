using System.Collections;
using System.Collections.Immutable;

namespace Untb.Runner.Settings;

/// <summary>The checked values of some options, defaults filled in. Immutable.</summary>
public sealed class Options
{
    internal const string Fit = "fit";
    internal const string Infinity = "inf";

    // Each value is a long, double, bool, string, Options, or a list of these: exactly what JSON can carry.
    private readonly ImmutableSortedDictionary<string, object> _values;

    private Options(ImmutableSortedDictionary<string, object> values) => _values = values;

    /// <summary>No values.</summary>
    public static Options Empty { get; } =
        new(ImmutableSortedDictionary.Create<string, object>(StringComparer.Ordinal));

    internal IReadOnlyDictionary<string, object> Entries => _values;

    /// <summary>Whether the option has a value.</summary>
    public bool Has(Option option) => _values.ContainsKey(option.Name);

    /// <summary>Whether the option is still `fit`, as it may be while a spec is checked.</summary>
    public bool IsFit(Option option) => option.AllowsFit && _values.GetValueOrDefault(option.Name) is Fit;

    /// <summary>The option's value, or else its default.</summary>
    public T Get<T>(Option<T> option)
        where T : notnull =>
        option.Read(
            _values.GetValueOrDefault(option.Name)
                ?? option.Default
                ?? throw new KeyNotFoundException($"Option '{option.Name}' has no value.")
        );

    /// <summary>The option's value, or null if it was left out.</summary>
    public T? Find<T>(Option<T> option)
        where T : class => Has(option) ? Get(option) : null;

    /// <summary>A copy with one value set.</summary>
    public Options With<T>(Option<T> option, T value)
        where T : notnull => With(option.Name, value);

    /// <summary>Canonical JSON: equal values give equal text.</summary>
    public override string ToString() => OptionsJson.Write(this);

    internal static double ToReal(object stored) =>
        stored switch
        {
            Infinity => double.PositiveInfinity,
            long whole => whole,
            _ => (double)stored,
        };

    internal static object Stored(object value) =>
        value switch
        {
            int whole => (long)whole,
            double.PositiveInfinity => Infinity,
            string or IReadOnlyList<object> => value,
            IReadOnlyDictionary<string, string> map => map.Aggregate(Empty, (all, pair) =>
                all.With(pair.Key, pair.Value)
            ),
            IEnumerable items => items.Cast<object>().Select(Stored).ToArray(),
            _ => value,
        };

    internal Options With(string name, object value) => new(_values.SetItem(name, Stored(value)));

    internal Options Without(IEnumerable<string> names) => new(_values.RemoveRange(names));

    internal Options SharedWith(Options other) =>
        Without(
            _values
                .Where(entry => !Equals(entry.Value, other._values.GetValueOrDefault(entry.Key)))
                .Select(entry => entry.Key)
        );

    internal Options? Group(string name) => _values.GetValueOrDefault(name) as Options;
}
