using Untb.Runner.Censuses;
using Untb.Runner.Contract;

namespace Untb.Runner.Specs;

/// <summary>A census that a spec names, read.</summary>
internal sealed class LoadedCensus(SpecFile file, Census census)
{
    public SpecFile File => file;

    public Census Census => census;

    public IDataStep Step => field ??= new CensusStep(census);

    public object[] PooledCounts =>
        field ??= [.. census.Samples[0].Amounts.OrderDescending().Select(amount => (object)(long)amount)];
}
