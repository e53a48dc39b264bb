using Untb.Runner.Settings;

namespace Untb.Runner.Contract;

/// <summary>All that planning, execution and storage know of a step: a pure function from tables to tables.</summary>
internal interface IStep
{
    string Name { get; }

    /// <summary>Changes whenever the same options would give other results.</summary>
    string Revision { get; }

    Scope Scope { get; }

    /// <summary>Whether it only copies or counts, and so is not worth sending to another machine.</summary>
    bool IsLight { get; }

    bool IsRandom(Options options);

    void Run(StepContext context, Output output);
}
