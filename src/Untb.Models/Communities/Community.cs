namespace Untb.Models.Communities;

/// <summary>The abundances of the species in one sample, without their names.</summary>
public sealed class Community
{
    private readonly int[] _abundances;

    /// <summary>Takes abundances in any order. Zeros are dropped: an absent species is no species.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An abundance is negative, or the sum overflows.</exception>
    public Community(params ReadOnlySpan<int> abundances)
    {
        _abundances = new int[abundances.Length - abundances.Count(0)];
        long individuals = 0;
        var present = 0;
        foreach (var abundance in abundances)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(abundance, nameof(abundances));
            if (abundance > 0)
            {
                _abundances[present++] = abundance;
                individuals += abundance;
            }
        }

        ArgumentOutOfRangeException.ThrowIfGreaterThan(individuals, int.MaxValue, nameof(abundances));
        Individuals = (int)individuals;
        Array.Sort(_abundances);
        Array.Reverse(_abundances);
    }

    /// <summary>The abundances, commonest first.</summary>
    public ReadOnlySpan<int> Abundances => _abundances;

    /// <summary>J, the number of individuals.</summary>
    public int Individuals { get; }

    /// <summary>S, the number of species.</summary>
    public int Richness => _abundances.Length;

    /// <summary>The number of species with one individual.</summary>
    public int Singletons => Abundances.Count(1);
}
