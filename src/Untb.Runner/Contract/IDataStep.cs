using Untb.Runner.Settings;

namespace Untb.Runner.Contract;

/// <summary>A step that only hands on what was read while planning, so that any machine can repeat it.</summary>
internal interface IDataStep : IStep
{
    /// <summary>What stands for the data in its key.</summary>
    Options Options { get; }
}
