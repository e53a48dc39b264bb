using System.Runtime.InteropServices;
using Untb.Models.Communities;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// Many deaths of the lottery model in one step. While the community's mean fecundity f̄ stays the same, each family is
/// a linear birth-death process with death rate 1 and birth rate (1 − m)f/f̄: it dies out, or has a geometric size.
/// A leap takes f̄ at its midpoint, draws the families that survive, and shares the rest of J out among them.
/// </summary>
internal sealed class LotteryLeap(Residents residents, Fecundities fecundities, int size, double m)
{
    /// <summary>The greatest share of a community that immigrants replace in one leap.</summary>
    public const double MostReplaced = 0.3;

    /// <summary>About so many families must survive a leap, for their sizes to be nearly independent.</summary>
    public const int LeastFamilies = 200;

    // In one leap: the greatest change in a species' ln abundance, the greatest rise of ln f̄ by selection, and the
    // greatest share of a deviation that the storage effect may undo.
    private const double MostGrowth = 1,
        MostSelection = 0.1,
        MostUndone = 0.05;

    // A newcomer's fecundity is taken to be within so many standard deviations, and its growth is cut off at this.
    private const double NewcomerSigmas = 3,
        GreatestLogGrowth = 50;

    private readonly RandomSource _random = residents.Random;
    private readonly Residents _arrivals = new(residents.Pool, residents.Random);
    private readonly Multinomial _multinomial = new(residents.Random);

    // The fecundities of the species present, with their mean and variance over individuals.
    private readonly List<double> _fecundities = [];
    private double _mean,
        _variance;

    // For each species among the residents, and again among the arrivals: its surviving families, and the weight with
    // which they get further members.
    private readonly List<int> _species = [];
    private readonly List<int> _families = [];
    private readonly List<double> _weights = [];
    private readonly List<int> _members = [];

    /// <summary>Weighs the residents, and returns the most generations that the next leap may take.</summary>
    public double Prepare()
    {
        _fecundities.Clear();
        double sum = 0,
            squares = 0,
            commonest = 0,
            worst = double.PositiveInfinity,
            best = 1 + NewcomerSigmas * Math.Sqrt(fecundities.Variance);
        foreach (var species in residents.Present)
        {
            var share = (double)residents[species] / size;
            var fecundity = FecundityOf(species, share);
            _fecundities.Add(fecundity);
            sum += share * fecundity;
            squares += share * fecundity * fecundity;
            commonest = Math.Max(commonest, share);
            (worst, best) = (Math.Min(worst, fecundity), Math.Max(best, fecundity));
        }

        (_mean, _variance) = (sum, Math.Max(0, squares - sum * sum));
        ReadOnlySpan<double> limits =
        [
            MostReplaced / m,
            (double)size / LeastFamilies,
            MostGrowth * _mean / Math.Abs(Math.Max(best - _mean, _mean - worst)),
            MostSelection * _mean * _mean / _variance,
            MostUndone / (fecundities.HiddenVariance * commonest),
        ];
        return limits.ToArray().Min();
    }

    /// <summary>Takes the leap that <see cref="Prepare"/> has just prepared.</summary>
    public void Take(long deaths)
    {
        var length = (double)deaths / size;
        var immigrants = (int)_random.NextPoisson(deaths * m);
        _arrivals.Clear();
        _arrivals.Receive(immigrants);
        var birthsPerFecundity = (1 - m) / MeanAtMidpoint(length, immigrants);

        _species.Clear();
        _families.Clear();
        _weights.Clear();
        var present = residents.Present;
        for (var index = 0; index < present.Length; index++)
        {
            var (survival, furtherMembers) = Family(birthsPerFecundity * _fecundities[index], length);
            var families = _random.NextBinomial(residents[present[index]], survival);
            Keep(present[index], families, families > 0 ? furtherMembers * _random.NextGamma(families) : 0);
        }

        foreach (var species in _arrivals.Present)
        {
            KeepArrivals(species, birthsPerFecundity * FecundityOf(species, ShareOf(species)), length);
        }

        Fill();
    }

    // Kendall's solution for one founder after some generations: the chance that its family survives, and then the
    // family's mean size less one.
    private static (double Survival, double FurtherMembers) Family(double birthRate, double age)
    {
        var growth = birthRate - 1;
        var lifetimes = growth == 0 ? age : Precise.ExpM1(Math.Min(GreatestLogGrowth, growth * age)) / growth;
        var further = birthRate * lifetimes;
        return ((1 + growth * lifetimes) / (1 + further), further);
    }

    // A common species raises f̄ in its own good epochs, which lowers its mean f/f̄ by the variance times its share:
    // the storage effect. A mean over several epochs hides most of that, so it is put back here.
    private double FecundityOf(int species, double share) =>
        Math.Exp(fecundities.LogOf(species) - fecundities.HiddenVariance * share);

    private double ShareOf(int species) => (double)residents[species] / size;

    // Selection raises f̄ at the rate (1 − m)·variance/f̄, and immigrants pull it towards their own mean.
    private double MeanAtMidpoint(double length, int immigrants)
    {
        double pull = 0;
        foreach (var species in _arrivals.Present)
        {
            pull += _arrivals[species] * (FecundityOf(species, ShareOf(species)) - _mean) / immigrants;
        }

        return _mean + length / 2 * ((1 - m) * _variance / _mean + m * pull);
    }

    // Each immigrant comes at a uniform time within the leap.
    private void KeepArrivals(int species, double birthRate, double length)
    {
        var families = 0;
        double weight = 0;
        for (var left = _arrivals[species]; left > 0; left--)
        {
            var (survival, furtherMembers) = Family(birthRate, length * _random.NextDouble());
            if (_random.NextDouble() < survival)
            {
                families++;
                weight += furtherMembers * _random.NextExponential();
            }
        }

        Keep(species, families, weight);
    }

    // A geometric number is Poisson with an exponential mean, and Poisson numbers are multinomial given their sum.
    private void Keep(int species, int families, double weight)
    {
        if (families > 0)
        {
            _species.Add(species);
            _families.Add(families);

            // At m = 1 nobody breeds, and any shortfall is made up in proportion to the families.
            _weights.Add(m < 1 ? weight : families);
        }
    }

    private void Fill()
    {
        // Only an extreme draw leaves no family, and then the community stays as it was.
        if (_species.Count == 0)
        {
            return;
        }

        var families = CollectionsMarshal.AsSpan(_families);
        var room = size - _families.Sum();
        CollectionsMarshal.SetCount(_members, families.Length);
        var members = CollectionsMarshal.AsSpan(_members);
        if (room >= 0)
        {
            _multinomial.Draw(room, CollectionsMarshal.AsSpan(_weights), members);
        }
        else
        {
            // Where births are few, the families alone can be slightly more than J.
            Subsampling.Draw(families, size, withReplacement: false, _random).CopyTo(families);
            members.Clear();
        }

        residents.Clear();
        for (var index = 0; index < families.Length; index++)
        {
            residents.Add(_species[index], families[index] + members[index]);
        }
    }
}
