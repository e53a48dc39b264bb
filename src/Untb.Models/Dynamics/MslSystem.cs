using Untb.Models.Communities;
using Untb.Models.Distributions;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// Dewdney's (2000) multispecies logistic system: two individuals meet, and one eats the other and reproduces.
/// An event takes constant time.
/// </summary>
/// <param name="start">Each species' first abundance.</param>
/// <param name="random">The stream to draw from.</param>
public sealed class MslSystem(IReadOnlyList<int> start, RandomSource random)
{
    /// <summary>The events in one cycle.</summary>
    public const int CycleEvents = 100;

    private readonly int[] _counts = [.. start];
    private readonly int[] _individuals =
    [
        .. start.SelectMany((abundance, species) => Enumerable.Repeat(species, abundance)),
    ];
    private readonly List<long> _extinctions = [];

    /// <summary>Who eats whom.</summary>
    public FoodWeb Web { get; init; }

    /// <summary>
    /// The number of equal patches, among which each species starts evenly dealt. Meetings are within a patch.
    /// </summary>
    public int Patches { get; init; } = 1;

    /// <summary>With patches, the chance that an event instead swaps two individuals from anywhere.</summary>
    public double Migration { get; init; }

    /// <summary>The extinction switch. While it is off, the last individual of a species is never eaten.</summary>
    public bool Extinction { get; set; }

    /// <summary>The cycles run so far.</summary>
    public long Cycles { get; private set; }

    /// <summary>Each species' abundance.</summary>
    public ReadOnlySpan<int> Abundances => _counts;

    /// <summary>The cycle in which each extinction fell.</summary>
    public IReadOnlyList<long> Extinctions => _extinctions;

    /// <summary>Ten times the cycles that a species takes to wander over the whole range of abundances.</summary>
    public long BurnIn => (long)Math.Ceiling(MslTime.BurnInEvents(_individuals.Length, _counts.Length) / CycleEvents);

    /// <summary>An exact draw from the basic system's equilibrium with extinction off, π(n) ∝ ∏ 1/nᵢ.</summary>
    public static Community Equilibrium(int species, int individuals, RandomSource random)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(species, individuals);
        if (species == individuals)
        {
            return new Community([.. Enumerable.Repeat(1, species)]);
        }

        // Independent log-series abundances have these weights. The species of a random individual takes what the
        // others leave, and its size-biased law is geometric, which is the chance of accepting.
        var law = LogSeries.Fit(species, individuals);
        while (true)
        {
            long[] others = [.. Enumerable.Range(1, species - 1).Select(_ => law.Sample(random))];
            var left = individuals - others.Sum();
            if (left > 0 && (species == 1 || random.NextDouble() < Math.Pow(law.X, left - 1)))
            {
                return new Community([.. others.Append(left).Select(abundance => (int)abundance)]);
            }
        }
    }

    /// <summary>Runs some cycles.</summary>
    public void Advance(long cycles, CancellationToken cancellation = default)
    {
        var individuals = _individuals;
        var counts = _counts;
        var floor = Extinction ? 0 : 1;
        for (; cycles > 0; cycles--)
        {
            cancellation.ThrowIfCancellationRequested();
            Cycles++;
            for (var events = 0; events < CycleEvents; events++)
            {
                var (eater, prey) = Patches == 1 ? Pair(individuals.Length) : PairInPatch();
                if (Web != FoodWeb.Random)
                {
                    (eater, prey) = ByFoodWeb(eater, prey);
                }

                int winner = individuals[eater],
                    loser = individuals[prey];
                if (counts[loser] > floor)
                {
                    individuals[prey] = winner;
                    counts[winner]++;
                    if (--counts[loser] == 0)
                    {
                        _extinctions.Add(Cycles);
                    }
                }
            }
        }
    }

    private (int, int) Pair(int size)
    {
        int first = random.NextInt(size),
            second = random.NextInt(size - 1);
        return (first, second == first ? size - 1 : second);
    }

    // A patch is every Patches-th place. A pair of one individual with itself is an event in which nobody is eaten.
    private (int, int) PairInPatch()
    {
        var (one, other) = Pair(_individuals.Length);
        if (random.NextDouble() < Migration)
        {
            (_individuals[one], _individuals[other]) = (_individuals[other], _individuals[one]);
            return (one, one);
        }

        var patch = one % Patches;
        var (first, second) = Pair((_individuals.Length - patch + Patches - 1) / Patches);
        return (patch + first * Patches, patch + second * Patches);
    }

    private (int Eater, int Prey) ByFoodWeb(int first, int second)
    {
        var ahead = _individuals[second] - _individuals[first];
        if (Web == FoodWeb.Cyclic)
        {
            var aroundCircle = ahead < 0 ? ahead + _counts.Length : ahead;
            return 2 * aroundCircle <= _counts.Length ? (first, second) : (second, first);
        }

        // How many of the four kinds the second is ahead by. Unlike %, the mask gives 0 to 3 for a negative number too.
        return (ahead & 3) switch
        {
            3 => (first, second),
            1 => (second, first),
            _ => (first, first),
        };
    }
}
