using Untb.Models.Metacommunities;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// The species' fecundities in one epoch, the time between two redraws, or their means over several epochs. They are
/// gamma with mean 1 and variance k. Each is drawn when it is first needed, from a stream that belongs to its species
/// and epoch, so that all sites get the same.
/// </summary>
/// <param name="site">The pool as this site meets it.</param>
/// <param name="k">The variance in one epoch.</param>
internal sealed class Fecundities(SiteMetacommunity site, double k)
{
    // Beyond these, fecundities are all alike, or too unlike for any species but the best to breed.
    private const double LeastK = 1e-30,
        GreatestK = 1e200;

    // The period in which each was drawn. Periods count from 1, so that an empty entry belongs to none.
    private (long Period, double Log)[] _drawn = new (long, double)[256];
    private long _period = 1;
    private long _firstEpoch;
    private long _epochs = 1;

    /// <summary>The variance between species of the values that <see cref="LogOf"/> stands for.</summary>
    public double Variance => k / _epochs;

    /// <summary>The variance from epoch to epoch that taking means has hidden.</summary>
    public double HiddenVariance => _epochs == 1 ? 0 : k - Variance;

    /// <summary>Moves on to the means over so many epochs from the given one.</summary>
    public void Redraw(long firstEpoch, long epochs) =>
        (_period, _firstEpoch, _epochs) = (_period + 1, firstEpoch, epochs);

    public double LogOf(int species)
    {
        if (Variance < LeastK)
        {
            return 0;
        }

        if (species >= _drawn.Length)
        {
            Array.Resize(ref _drawn, 2 * species);
        }

        ref var own = ref _drawn[species];
        if (own.Period != _period)
        {
            var shape = 1 / Math.Min(Variance, GreatestK);
            own = (_period, site.TraitStream(species).Fork(_firstEpoch).NextLogGamma(shape) - Math.Log(shape));
        }

        return own.Log;
    }
}
