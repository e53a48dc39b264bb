using MathNet.Numerics.Distributions;

namespace Untb.Models.Tests.Reference;

/// <summary>
/// The models as they are defined, individual by individual, with none of the library's samplers. It starts as a random
/// sample of a listed pool.
/// </summary>
internal sealed class PlainCommunity
{
    private readonly Random _random;
    private readonly double[] _cumulativeShares;
    private readonly int[] _counts;
    private int[] _individuals;

    public PlainCommunity(IReadOnlyList<double> shares, int size, Random random)
    {
        _random = random;
        _cumulativeShares = Cumulative(shares);
        _counts = new int[shares.Count];
        _individuals = new int[size];
        for (var site = 0; site < size; site++)
        {
            _counts[_individuals[site] = Pick(_cumulativeShares)]++;
        }
    }

    private int Size => _individuals.Length;

    /// <summary>Hubbell's metacommunity by stick-breaking, down to a remainder of 10⁻⁷.</summary>
    public static List<double> LogSeries(double theta, Random random)
    {
        List<double> shares = [];
        for (var left = 1.0; left > 1e-7; left -= shares[^1])
        {
            shares.Add(left * (1 - Math.Pow(random.NextDouble(), 1 / theta)));
        }

        return shares;
    }

    public int[] Census() => [.. _counts];

    /// <summary>A gamma fecundity for each species, with mean 1 and variance k.</summary>
    public double[] DrawFecundities(double k) =>
        Array.ConvertAll(_counts, _ => k == 0 ? 1 : Gamma.Sample(_random, 1 / k, 1 / k));

    /// <summary>Deaths of the lottery, which with equal fecundities is Hubbell's model.</summary>
    public void RunLottery(double[] fecundities, double m, long deaths)
    {
        var best = fecundities.Max();
        for (; deaths > 0; deaths--)
        {
            var dead = _random.Next(Size);
            if (_random.NextDouble() < m)
            {
                Replace(dead, Pick(_cumulativeShares));
                continue;
            }

            int parent;
            do
            {
                parent = _random.Next(Size);
            } while (parent == dead || _random.NextDouble() * best > fecundities[_individuals[parent]]);
            Replace(dead, _individuals[parent]);
        }
    }

    /// <summary>Deaths of model HL, in which the parent may be the one that dies.</summary>
    public void RunHl(double gamma, double m, long deaths)
    {
        for (; deaths > 0; deaths--)
        {
            int dead;
            do
            {
                dead = _random.Next(Size);
            } while (_random.NextDouble() > 1 - gamma + gamma * _counts[_individuals[dead]] / Size);
            Replace(dead, _random.NextDouble() < m ? Pick(_cumulativeShares) : _individuals[_random.Next(Size)]);
        }
    }

    /// <summary>Separate generations. An individual's fecundity is a function of its species and abundance.</summary>
    public void RunGenerations(Func<int, int, double> fecundity, double m, long generations)
    {
        for (; generations > 0; generations--)
        {
            var propagules = Cumulative([.. _counts.Select((n, species) => n == 0 ? 0 : n * fecundity(species, n))]);
            _individuals = Array.ConvertAll(_individuals, _ =>
                Pick(_random.NextDouble() < m ? _cumulativeShares : propagules)
            );
            Array.Clear(_counts);
            Array.ForEach(_individuals, species => _counts[species]++);
        }
    }

    private static double[] Cumulative(IReadOnlyList<double> weights)
    {
        double sum = 0;
        return [.. weights.Select(weight => sum += weight)];
    }

    private int Pick(double[] cumulative)
    {
        var found = Array.BinarySearch(cumulative, _random.NextDouble() * cumulative[^1]);
        return found < 0 ? ~found : found;
    }

    private void Replace(int site, int species)
    {
        _counts[_individuals[site]]--;
        _counts[_individuals[site] = species]++;
    }
}
