namespace Untb.Runner.Censuses;

/// <summary>What a column is taken for in a reading. `untb inspect` prints these as its roles.</summary>
internal enum Use
{
    Species,
    Sample,
    Time,
    Group,
    Lineage,
    Abundance,
    Filter,
    Ignored,
    Doubtful,
}
