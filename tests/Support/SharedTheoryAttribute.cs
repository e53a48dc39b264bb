namespace Untb.Tests.Support;

/// <summary>A theory that reads ../shared, and reports itself skipped without it.</summary>
internal sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = Repository.HasShared ? null : SharedFactAttribute.Reason;
}
