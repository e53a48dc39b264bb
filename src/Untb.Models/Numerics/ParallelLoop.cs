namespace Untb.Models.Numerics;

/// <summary>A loop on the .NET thread pool.</summary>
/// <param name="cores">The most threads to use at once.</param>
/// <param name="cancellation">Stops the loop between two calls.</param>
public sealed class ParallelLoop(int cores, CancellationToken cancellation = default) : IParallelLoop
{
    /// <summary>One call after another.</summary>
    public static ParallelLoop Sequential { get; } = new(1);

    /// <inheritdoc/>
    public void For(int count, Action<int> body) =>
        Parallel.For(0, count, new() { MaxDegreeOfParallelism = cores, CancellationToken = cancellation }, body);
}
