using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>A sample as its distinct abundances n, ascending, each with its number of species Φ. Reusable.</summary>
internal sealed class Spectrum
{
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

    /// <summary>Replaces the contents. The abundances get sorted in place.</summary>
    public Spectrum Load(Span<int> abundances)
    {
        abundances.Sort();
        _count = 0;
        Individuals = 0;
        Richness = abundances.Length;
        LogConstant = 0;
        var start = 0;
        while (start < abundances.Length)
        {
            var end = start + 1;
            while (end < abundances.Length && abundances[end] == abundances[start])
            {
                end++;
            }

            if (_count == _classes.Length)
            {
                Array.Resize(ref _classes, 2 * _count);
            }

            var abundance = abundances[start];
            var species = end - start;
            _classes[_count++] = (abundance, species);
            Individuals += abundance * species;
            LogConstant -= species * Math.Log(abundance) + (species > 1 ? Stirling.LogFactorial(species) : 0);
            start = end;
        }

        LogConstant += Stirling.LogFactorial(Individuals);
        return this;
    }
}
