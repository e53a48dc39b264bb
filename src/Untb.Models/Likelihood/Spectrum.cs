using System.Numerics;
using Untb.Models.Communities;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Likelihood;

/// <summary>A sample as its distinct abundances n, ascending, each with its number of species Φ. Reusable.</summary>
internal sealed class Spectrum
{
    private const int Tallied = 1024;

    private static readonly double[] Logs = [.. Enumerable.Range(0, Tallied).Select(n => Math.Log(n))];

    private (int Abundance, int Species)[] _classes = new (int, int)[64];
    private int _count;

    public ReadOnlySpan<(int Abundance, int Species)> Classes => _classes.AsSpan(0, _count);

    public int Individuals { get; private set; }

    public int Richness { get; private set; }

    /// <summary>ln of J! / (∏ nᵢ ∏ Φⱼ!), the factor that Ewens' and Etienne's formulas share.</summary>
    public double LogConstant { get; private set; }

    /// <summary>With one species, or none but singletons, the likelihood reaches 1 and has no peak.</summary>
    public bool IsDegenerate => Richness <= 1 || Richness == Individuals;

    public static Spectrum Of(Community community) => new Spectrum().Load(community.Abundances.ToArray());

    /// <summary>Replaces the contents. The abundances are overwritten.</summary>
    public Spectrum Load(Span<int> abundances)
    {
        _count = 0;
        Individuals = 0;
        Richness = abundances.Length;
        LogConstant = 0;

        // Most species are rare, and tallying those is far quicker than sorting them.
        Span<int> tally = stackalloc int[Tallied];
        Span<ulong> seen = stackalloc ulong[Tallied / 64];
        var commonCount = 0;
        foreach (var abundance in abundances)
        {
            if (abundance < Tallied)
            {
                tally[abundance]++;
                seen[abundance / 64] |= 1UL << (abundance % 64);
            }
            else
            {
                abundances[commonCount++] = abundance;
            }
        }

        for (var word = 0; word < seen.Length; word++)
        {
            for (var bits = seen[word]; bits != 0; bits &= bits - 1)
            {
                var abundance = 64 * word + BitOperations.TrailingZeroCount(bits);
                AddClass(abundance, tally[abundance], Logs[abundance]);
            }
        }

        var common = abundances[..commonCount];
        common.Sort();
        while (!common.IsEmpty)
        {
            var species = common.IndexOfAnyExcept(common[0]);
            species = species < 0 ? common.Length : species;
            AddClass(common[0], species, Math.Log(common[0]));
            common = common[species..];
        }

        LogConstant += Stirling.LogFactorial(Individuals);
        return this;
    }

    private void AddClass(int abundance, int species, double logAbundance)
    {
        if (_count == _classes.Length)
        {
            Array.Resize(ref _classes, 2 * _count);
        }

        _classes[_count++] = (abundance, species);
        Individuals += abundance * species;
        LogConstant -= species * logAbundance + LogFactorial.Of(species);
    }
}
