using System.Runtime.InteropServices;
using MathNet.Numerics;
using Untb.Models.Metacommunities;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// A pool's species under their <see cref="AbundanceLaw"/>s, with λ set so that they add up to about J. Species of
/// similar supply share the table of the best supplied, and rejection corrects for the difference. The species left
/// unrevealed are dust: so rare that those present are a Poisson number.
/// </summary>
/// <param name="pool">Where immigrants come from.</param>
/// <param name="rules">The model.</param>
/// <param name="dustError">How many pairs of the dust may be expected to be one species.</param>
internal sealed class IndependentSpecies(SpeciesPool pool, AbundanceLaw.Rules rules, double dustError)
{
    private const int Dust = -1,
        FirstRevealed = 64,
        MostRevealed = 1 << 18;
    private const double BandWidth = 0.125;

    private readonly AbundanceLaw _dust = new(rules, 0);
    private readonly List<double> _pickWeights = [];

    // The revealed species that are present in the latest draw, by their places in _species.
    private readonly List<int> _drawn = [];
    private AbundanceLaw[] _laws = [];
    private Species[] _species = [];
    private double[] _presence = [];
    private double _logLambda;

    private double DustCount => pool.Unseen == 0 ? 0 : Math.Exp(Math.Log(SupplyOf(pool.Unseen)) + _dust.LogTotal);

    private bool IsDustFine
    {
        get
        {
            var typicalBreak = Enumerable.Range(pool.Revealed / 2, (pool.Revealed + 1) / 2).Average(pool.Break);
            var sharing = typicalBreak * DustCount * (DustCount + SupplyOf(pool.Unseen) * _dust.Mean);
            return sharing < dustError || pool.Revealed >= MostRevealed;
        }
    }

    /// <summary>Reveals species until two of the dust would hardly ever be the same, and sets λ.</summary>
    public void Balance(CancellationToken cancellation)
    {
        Reveal(FirstRevealed);

        // Births balance deaths at λ = 1 − γ + γ·Σx². The pool's Σx² errs low, where the tables are short.
        var simpson = Enumerable.Range(0, pool.Revealed).Sum(index => pool.Share(index) * pool.Share(index));
        _logLambda = Math.Log(rules.Alone + rules.Gamma * Math.Max(simpson, 1.0 / rules.Size));
        while (true)
        {
            GroupIntoBands();
            SolveLambda(cancellation);
            if (IsDustFine)
            {
                break;
            }

            // λ moves little as more are revealed, so the last one tells how many are needed.
            do
            {
                Reveal(2 * pool.Revealed);
            } while (!IsDustFine);
        }

        _presence =
        [
            .. _species.Select(each => SpecialFunctions.Logistic(Math.Log(each.Supply) + each.Above.LogTotal)),
        ];
        var total = 0.0;
        for (var index = 0; index < _species.Length; index++)
        {
            total += Math.Exp(LogBound(index));
            _pickWeights.Add(total);
        }

        _pickWeights.Add(total + DustCount * Math.Exp(_dust.LogPeak - _dust.LogTotal));
    }

    /// <summary>The species that takes what the others leave, in proportion to a bound on its d·w.</summary>
    public int PickLast(RandomSource random)
    {
        var found = CollectionsMarshal.AsSpan(_pickWeights).BinarySearch(random.NextDouble() * _pickWeights[^1]);
        var index = found < 0 ? ~found : found;
        return index == _species.Length ? Dust : index;
    }

    /// <summary>Writes the other species' abundances over a list, and returns their sum. It gives up past J.</summary>
    public long DrawAllBut(int last, RandomSource random, List<int> abundances)
    {
        abundances.Clear();
        _drawn.Clear();
        long total = 0;
        for (var index = 0; index < _species.Length && total < rules.Size; index++)
        {
            while (index != last && random.NextDouble() < _presence[index])
            {
                var (supply, _, law) = _species[index];
                var abundance = law.Draw(random);
                if (Passes(law, supply, abundance, random.NextDouble()))
                {
                    abundances.Add(abundance);
                    _drawn.Add(index);
                    total += abundance;
                    break;
                }
            }
        }

        for (var count = random.NextPoisson(DustCount); count > 0 && total < rules.Size; count--)
        {
            abundances.Add(_dust.Draw(random));
            total += abundances[^1];
        }

        return total;
    }

    public bool Accepts(int last, int abundance, RandomSource random)
    {
        var needed = -random.NextExponential();
        if (last == Dust)
        {
            return needed < _dust.LogDeaths(abundance) - _dust.LogPeak;
        }

        // The species' own normalising sum is worth a table only if the bound on it lets the draw pass.
        var (supply, below, above) = _species[last];
        var own = new AbundanceLaw(rules, supply);
        var height = above.LogDeaths(abundance) + above.LogRatio(supply, abundance) - above.LogPeak;
        return needed < height && needed < height + LogSum(supply, below) - LogSum(supply, own.Tabulate(_logLambda));
    }

    /// <summary>
    /// The pool's numbers for the abundances of the latest draw, and then for the last species. Each of the dust is
    /// the species of an immigrant from the unrevealed, so very rarely two are the same. No draw can follow this.
    /// </summary>
    /// <param name="last">The species that took what the others left.</param>
    /// <param name="count">The number of abundances, with its own.</param>
    /// <param name="random">The stream to draw from.</param>
    public List<int> PoolNumbers(int last, int count, RandomSource random)
    {
        // The order of _species, worked out again so that a single site need not keep it.
        var supplied = Enumerable.Range(0, pool.Revealed).Where(number => SupplyOfSpecies(number) > 0);
        int[] numbers = [.. supplied.GroupBy(number => BandOf(SupplyOfSpecies(number))).SelectMany(band => band)];

        var firstDust = pool.Revealed;
        var found = _drawn.ConvertAll(index => numbers[index]);
        while (found.Count < count - 1)
        {
            found.Add(pool.DrawImmigrant(random, firstDust));
        }

        found.Add(last == Dust ? pool.DrawImmigrant(random, firstDust) : numbers[last]);
        return found;
    }

    private static double LogSum(double supply, AbundanceLaw law) => Precise.Log1PExp(Math.Log(supply) + law.LogTotal);

    // The ratio is at least 1 − Δa·ln(n)/(1 − m), which spares most draws the logarithms of gamma functions.
    private bool Passes(AbundanceLaw law, double supply, int abundance, double uniform) =>
        supply == law.Supply
        || uniform < 1 - (law.Supply - supply) / rules.Local * (1 + 0.7 * (int.Log2(abundance) + 1))
        || Math.Log(uniform) < law.LogRatio(supply, abundance);

    private void Reveal(int wanted)
    {
        while (pool.Revealed < wanted && pool.Unseen > 0)
        {
            pool.Break(pool.Revealed);
        }
    }

    private double SupplyOf(double share) => rules.Size * rules.M * share;

    private double SupplyOfSpecies(int number) => SupplyOf(pool.Share(number));

    private double BandOf(double supply)
    {
        var width = BandWidth * rules.Local;
        return width > 0 ? Math.Floor(supply / width) : (float)supply;
    }

    private double LogBound(int index)
    {
        var (supply, below, above) = _species[index];
        return Math.Log(supply) + above.LogPeak - LogSum(supply, below);
    }

    private void GroupIntoBands()
    {
        var bands = Enumerable
            .Range(0, pool.Revealed)
            .Select(SupplyOfSpecies)
            .Where(supply => supply > 0)
            .GroupBy(BandOf);

        List<AbundanceLaw> laws = [];
        List<Species> species = [];
        foreach (var band in bands)
        {
            var above = new AbundanceLaw(rules, band.Max());
            var below = above;
            if (band.Min() < above.Supply)
            {
                below = new AbundanceLaw(rules, band.Min());
                laws.Add(below);
            }

            laws.Add(above);
            species.AddRange(band.Select(supply => new Species(supply, below, above)));
        }

        _laws = [.. laws, _dust];
        _species = [.. species];
    }

    // Any λ gives the right law; one that centres the total on J makes acceptance likely.
    private void SolveLambda(CancellationToken cancellation)
    {
        double low = double.NegativeInfinity,
            high = double.PositiveInfinity;
        for (var round = 0; ; round++)
        {
            foreach (var law in _laws)
            {
                cancellation.ThrowIfCancellationRequested();
                law.Tabulate(_logLambda);
            }

            var (mean, variance) = Moments();
            if (Math.Abs(mean - rules.Size) < 0.3 * Math.Min(Math.Sqrt(variance), rules.Size) + 0.1 || round == 200)
            {
                return;
            }

            if (mean < rules.Size)
            {
                low = _logLambda;
            }
            else
            {
                high = _logLambda;
            }

            // Newton's step where it stays in the bracket. Once that has two ends, every fourth round bisects it.
            var next = _logLambda + Math.Clamp(Math.Log(rules.Size / mean) * mean / variance, -2, 2);
            var isBracketed = double.IsFinite(high - low);
            if (next > low && next < high && (round % 4 < 3 || !isBracketed))
            {
                _logLambda = next;
            }
            else if (isBracketed)
            {
                _logLambda = (low + high) / 2;
            }
            else
            {
                _logLambda += mean < rules.Size ? 1 : -1;
            }
        }
    }

    private (double Mean, double Variance) Moments()
    {
        double mean = DustCount * _dust.Mean,
            variance = DustCount * _dust.MeanSquare;
        foreach (var (supply, below, above) in _species)
        {
            var share = below == above ? 0 : (supply - below.Supply) / (above.Supply - below.Supply);
            var odds = supply * Math.Exp(Math.Min(600, Precise.Lerp(below.LogTotal, above.LogTotal, share)));
            var present = odds / (1 + odds);
            var own = present * Precise.Lerp(below.Mean, above.Mean, share);
            mean += own;
            variance += Math.Max(0, present * Precise.Lerp(below.MeanSquare, above.MeanSquare, share) - own * own);
        }

        return (mean, variance);
    }

    /// <summary>A revealed species, with the laws of the least and the best supplied in its band.</summary>
    private readonly record struct Species(double Supply, AbundanceLaw Below, AbundanceLaw Above);
}
