using Untb.Runner.Settings;

namespace Untb.Runner.Contract;

/// <summary>All that planning, execution and storage know of a step: a pure function from tables to tables.</summary>
internal interface IStep
{
    string Name { get; }

    int Version { get; }

    bool IsRandom(Options options);

    void Run(StepContext context, Output output);
}
