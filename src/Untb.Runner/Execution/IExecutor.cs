using Untb.Runner.Planning;

namespace Untb.Runner.Execution;

/// <summary>Computes steps into a store.</summary>
internal interface IExecutor
{
    /// <summary>Computes all that it can, and tells the tally how each step ended.</summary>
    /// <param name="pending">Each after its inputs. An input that is not among them is already stored.</param>
    /// <param name="tally">Where the outcomes go.</param>
    /// <param name="cancellation">Stops the run.</param>
    void Run(IReadOnlyList<Node> pending, Tally tally, CancellationToken cancellation);
}
