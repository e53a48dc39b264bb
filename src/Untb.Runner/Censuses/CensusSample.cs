using Untb.Runner.Contract;

namespace Untb.Runner.Censuses;

/// <summary>The species present in one sample. An empty sample has none.</summary>
/// <param name="Name">The file's name for it, or <see cref="All"/>.</param>
/// <param name="Species">The names beside the amounts; null where the file has none.</param>
/// <param name="Amounts">Each above zero.</param>
internal sealed record CensusSample(string Name, IReadOnlyList<string?> Species, IReadOnlyList<double> Amounts)
{
    /// <summary>The name of a pooled sample, and of a file's only sample when it has no other.</summary>
    public const string All = "all";

    /// <summary>A number for each species, the same in every sample even if the species is unnamed.</summary>
    public IReadOnlyList<int> Numbers { get; init; } = [];

    /// <summary>When it was taken. Its name is then that of its site.</summary>
    public Moment? Time { get; init; }

    /// <summary>See <see cref="Sample.Survivors"/>. A species that is not listed has none.</summary>
    public IReadOnlyDictionary<string, double>? Survivors { get; init; }

    /// <summary>Its name for a message, with its time.</summary>
    public string Described => Time is null ? Name : $"{Name} at {Time}";

    /// <summary>Its cell in each of <see cref="Census.LabelColumns"/>.</summary>
    public IReadOnlyList<CellText> Labels { get; init; } = [];

    /// <summary>Several samples added into one.</summary>
    public static CensusSample Pool(IEnumerable<CensusSample> samples)
    {
        SortedDictionary<int, (string? Name, double Amount)> sums = [];
        foreach (var (number, name, amount) in samples.SelectMany(each => each.Numbers.Zip(each.Species, each.Amounts)))
        {
            sums[number] = (name, sums.GetValueOrDefault(number).Amount + amount);
        }

        return new(All, [.. sums.Values.Select(sum => sum.Name)], [.. sums.Values.Select(sum => sum.Amount)])
        {
            Numbers = [.. sums.Keys],
        };
    }
}
