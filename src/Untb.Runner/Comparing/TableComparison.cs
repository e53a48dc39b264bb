namespace Untb.Runner.Comparing;

/// <summary>How one table differs between two runs.</summary>
internal sealed class TableComparison(string name)
{
    public string Name => name;

    /// <summary>Whether it holds a share of trials, such as a power.</summary>
    public bool HasShare { get; init; }

    /// <summary>The number of statistical tests that were made, whether or not their values differed.</summary>
    public int Tests { get; private set; }

    public List<Difference> Differences { get; } = [];

    public List<LoneRow> LoneRows { get; } = [];

    public List<Remark> Remarks { get; } = [];

    /// <summary>Counts one comparison, and keeps it if it found anything.</summary>
    public void Add(Difference difference, bool differs)
    {
        Tests += difference.Evidence.IsTest && !difference.IsDetail ? 1 : 0;
        if (differs)
        {
            Differences.Add(difference);
        }
    }

    /// <summary>Judges the differences, sharing the table's chance of a false alarm among its tests.</summary>
    public void Judge(double level)
    {
        for (var index = 0; index < Differences.Count; index++)
        {
            Differences[index] = Differences[index].JudgedAt(level / Math.Max(1, Tests));
        }
    }
}
