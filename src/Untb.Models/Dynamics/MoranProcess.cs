using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// One death and one recruit at a time, at a cost of ln S each. The recruit is an immigrant with chance m, and
/// otherwise the offspring of a resident, chosen in proportion to its fecundity.
/// </summary>
internal sealed class MoranProcess(Residents residents, int size, double m)
{
    // Fecundities are kept relative to a reference, which moves when their sum leaves this range.
    private const double LeastTotal = 1e-100,
        GreatestTotal = 1e100,
        GreatestLog = 300;

    // After so many deaths, the places of lost species are freed.
    private const int Batch = 1 << 16;

    private readonly List<(int Species, int Count, double Fecundity)> _places = [];
    private readonly Dictionary<int, int> _placeOf = [];
    private WeightTree _deaths = new(),
        _births = new();
    private double _reference;

    /// <summary>The weight with which a species of some abundance loses the next individual.</summary>
    public Func<int, double> DeathWeight { get; init; } = abundance => abundance;

    /// <summary>The logarithm of a species' fecundity. It must not change during one <see cref="Advance"/>.</summary>
    public Func<int, double> LogFecundity { get; init; } = _ => 0;

    /// <summary>Whether the individual that dies can be the recruit's parent. A lone individual always can.</summary>
    public bool ParentMayDie { get; init; }

    public void Advance(long deaths, CancellationToken cancellation)
    {
        for (; deaths > 0; deaths -= Batch)
        {
            cancellation.ThrowIfCancellationRequested();
            Load();
            for (var left = Math.Min(deaths, Batch); left > 0; left--)
            {
                Replace();
            }

            residents.Clear();
            foreach (var (species, count, _) in _places)
            {
                residents.Add(species, count);
            }
        }
    }

    private void Load()
    {
        _places.Clear();
        _placeOf.Clear();
        (_deaths, _births) = (new(), new());
        foreach (var species in residents.Present)
        {
            _placeOf[species] = _places.Count;
            _places.Add((species, residents[species], 0));
        }

        Rescale();
    }

    private void Replace()
    {
        var dead = _deaths.Find(residents.Random.NextDouble() * _deaths.Total);
        if (ParentMayDie || size == 1)
        {
            Change(Recruit(), 1);
            Change(dead, -1);
        }
        else
        {
            Change(dead, -1);
            Change(Recruit(), 1);
        }
    }

    private int Recruit()
    {
        var random = residents.Random;
        if (random.NextDouble() < m)
        {
            return PlaceOf(residents.Pool.DrawImmigrant(random));
        }

        if (_births.Total is < LeastTotal or > GreatestTotal)
        {
            Rescale();
        }

        return _births.Find(random.NextDouble() * _births.Total);
    }

    private int PlaceOf(int species)
    {
        if (_placeOf.TryAdd(species, _places.Count))
        {
            _places.Add((species, 0, FecundityOf(species)));
        }

        return _placeOf[species];
    }

    private void Change(int place, int by)
    {
        var (species, count, fecundity) = _places[place];
        count += by;
        _places[place] = (species, count, fecundity);
        _deaths[place] = DeathWeight(count);
        _births[place] = count * fecundity;
    }

    private void Rescale()
    {
        _reference = _places.Where(each => each.Count > 0).Max(each => LogFecundity(each.Species));
        for (var place = 0; place < _places.Count; place++)
        {
            _places[place] = _places[place] with { Fecundity = FecundityOf(_places[place].Species) };
            Change(place, 0);
        }
    }

    private double FecundityOf(int species) => Math.Exp(Math.Min(GreatestLog, LogFecundity(species) - _reference));
}
