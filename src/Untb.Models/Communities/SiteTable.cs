namespace Untb.Models.Communities;

/// <summary>The counts of the same species in several samples. Only the cells that are not zero are held.</summary>
public sealed class SiteTable
{
    private readonly Occurrence[][] _species;
    private readonly int[] _sizes;

    /// <summary>Takes each species' occurrences, in any order. Counts in the same sample are added up.</summary>
    /// <param name="samples">The number of samples, some of which may be empty.</param>
    /// <param name="species">Each species' occurrences. One that has none keeps its position.</param>
    /// <exception cref="ArgumentOutOfRangeException">A count is negative.</exception>
    /// <exception cref="OverflowException">A sample has more than two billion individuals.</exception>
    public SiteTable(int samples, IEnumerable<IEnumerable<Occurrence>> species)
    {
        _species = [.. species.Select(InOrder)];
        _sizes = new int[samples];
        foreach (var occurrences in _species)
        {
            foreach (var (sample, count) in occurrences)
            {
                _sizes[sample] = checked(_sizes[sample] + count);
            }

            Richness += occurrences.Length > 0 ? 1 : 0;
            Cells += occurrences.Length;
        }
    }

    /// <summary>The individuals in each sample.</summary>
    public IReadOnlyList<int> Sizes => _sizes;

    /// <summary>The individuals in all samples.</summary>
    public long Individuals => _sizes.Sum(size => (long)size);

    /// <summary>The number of species, with any that were found nowhere.</summary>
    public int SpeciesCount => _species.Length;

    /// <summary>S, the number of species that were found.</summary>
    public int Richness { get; }

    /// <summary>The number of cells that are not zero.</summary>
    public int Cells { get; }

    /// <summary>Takes a row for each sample, with a count for each species.</summary>
    public static SiteTable FromRows(IReadOnlyList<IReadOnlyList<int>> rows)
    {
        var width = rows.Count == 0 ? 0 : rows[0].Count;
        if (rows.Any(row => row.Count != width))
        {
            throw new ArgumentException("Every row needs a count for each species.", nameof(rows));
        }

        IEnumerable<Occurrence> Column(int index) => rows.Select((row, sample) => new Occurrence(sample, row[index]));
        return new SiteTable(rows.Count, Enumerable.Range(0, width).Select(Column));
    }

    /// <summary>Where a species was found, in the order of the samples.</summary>
    public IReadOnlyList<Occurrence> Occurrences(int species) => _species[species];

    /// <summary>A species' individuals in all samples.</summary>
    public long Total(int species)
    {
        long total = 0;
        foreach (var occurrence in _species[species])
        {
            total += occurrence.Count;
        }

        return total;
    }

    /// <summary>Each sample by itself.</summary>
    public IReadOnlyList<Community> Samples()
    {
        var counts = Array.ConvertAll(_sizes, _ => new List<int>());
        foreach (var (sample, count) in _species.SelectMany(occurrences => occurrences))
        {
            counts[sample].Add(count);
        }

        return Array.ConvertAll(counts, own => new Community([.. own]));
    }

    /// <summary>A row for each sample, with a count for each species.</summary>
    internal int[][] ToRows()
    {
        var rows = Array.ConvertAll(_sizes, _ => new int[SpeciesCount]);
        for (var species = 0; species < SpeciesCount; species++)
        {
            foreach (var (sample, count) in _species[species])
            {
                rows[sample][species] = count;
            }
        }

        return rows;
    }

    /// <summary>Some of the samples, in the order given, with only the species that they hold.</summary>
    internal SiteTable Only(IReadOnlyList<int> samples)
    {
        var places = samples.Index().ToDictionary(each => each.Item, each => each.Index);
        Occurrence Moved(Occurrence each) => each with { Sample = places[each.Sample] };
        List<Occurrence> Kept(Occurrence[] all) =>
            [.. all.Where(each => places.ContainsKey(each.Sample)).Select(Moved)];
        return new SiteTable(samples.Count, _species.Select(Kept).Where(occurrences => occurrences.Count > 0));
    }

    private static Occurrence[] InOrder(IEnumerable<Occurrence> occurrences)
    {
        // A sampler's are in order already, and a bootstrap makes millions.
        Occurrence[] given = [.. occurrences];
        if (IsInOrder(given))
        {
            return given;
        }

        List<Occurrence> merged = [];
        foreach (var next in given.Where(each => each.Count != 0).OrderBy(each => each.Sample))
        {
            ArgumentOutOfRangeException.ThrowIfNegative(next.Count, nameof(occurrences));
            if (merged.Count > 0 && merged[^1].Sample == next.Sample)
            {
                merged[^1] = next with { Count = checked(merged[^1].Count + next.Count) };
            }
            else
            {
                merged.Add(next);
            }
        }

        return [.. merged];
    }

    private static bool IsInOrder(Occurrence[] occurrences)
    {
        var previous = -1;
        foreach (var (sample, count) in occurrences)
        {
            if (count <= 0 || sample <= previous)
            {
                return false;
            }

            previous = sample;
        }

        return true;
    }
}
