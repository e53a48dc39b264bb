namespace Untb.Runner.Tests;

/// <summary>A fact that reports itself skipped without a program on the PATH or, for `$NAME`, a variable.</summary>
internal sealed class NeedsAttribute : FactAttribute
{
    public NeedsAttribute(string requirement)
    {
        var found = requirement is ['$', .. var variable]
            ? Environment.GetEnvironmentVariable(variable)
            : Child.Find(requirement);
        Skip = found is null ? $"Needs {requirement}, which .ci/run provides." : null;
    }
}
