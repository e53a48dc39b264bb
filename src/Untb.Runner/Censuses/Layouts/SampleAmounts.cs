using System.Runtime.InteropServices;

namespace Untb.Runner.Censuses;

/// <summary>
/// One sample's amounts by species number. It appends, and merges repeats whenever it has doubled, which takes under
/// half the memory of a dictionary.
/// </summary>
internal sealed class SampleAmounts
{
    private const int LeastToMerge = 256;

    private readonly List<int> _species = [];
    private readonly List<double> _amounts = [];
    private int _merged;

    /// <summary>How many amounts were for a species that already had one, as of <see cref="Finish"/>.</summary>
    public int Repeats { get; private set; }

    public int? FirstRepeated { get; private set; }

    public void Add(int species, double amount)
    {
        var isInOrder = _merged == _species.Count && (_merged == 0 || species > _species[^1]);
        _species.Add(species);
        _amounts.Add(amount);
        if (isInOrder)
        {
            _merged++;
        }
        else if (_species.Count >= 2 * _merged + LeastToMerge)
        {
            Merge();
        }
    }

    /// <summary>Each species once, in the order of their numbers.</summary>
    public (List<int> Species, List<double> Amounts) Finish()
    {
        Merge();
        return (_species, _amounts);
    }

    private void Merge()
    {
        if (_merged == _species.Count)
        {
            return;
        }

        CollectionsMarshal.AsSpan(_species).Sort(CollectionsMarshal.AsSpan(_amounts));
        var last = 0;
        for (var at = 1; at < _species.Count; at++)
        {
            if (_species[at] == _species[last])
            {
                _amounts[last] += _amounts[at];
                FirstRepeated ??= _species[at];
                Repeats++;
            }
            else
            {
                last++;
                (_species[last], _amounts[last]) = (_species[at], _amounts[at]);
            }
        }

        _merged = last + 1;
        CollectionsMarshal.SetCount(_species, _merged);
        CollectionsMarshal.SetCount(_amounts, _merged);
    }
}
