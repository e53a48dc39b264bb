using Untb.Runner.Censuses;

namespace Untb.Runner.Specs;

/// <summary>A census that a spec names, read.</summary>
internal sealed class LoadedCensus(SpecFile file, Census census)
{
    public SpecFile File => file;

    public Census Census => census;

    public object[] PooledCounts =>
        field ??= [.. census.Samples[0].Amounts.OrderDescending().Select(amount => (object)(long)amount)];
}
