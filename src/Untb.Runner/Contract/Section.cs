namespace Untb.Runner.Contract;

/// <summary>Where in a spec a component is named.</summary>
internal enum Section
{
    Model,
    Metacommunity,
    Prepare,
    Analysis,
    Test,

    /// <summary>The step that `targets` configures.</summary>
    Targets,
}
