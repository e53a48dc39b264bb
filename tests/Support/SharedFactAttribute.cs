namespace Untb.Tests.Support;

/// <summary>A fact that reads ../shared, and reports itself skipped without it.</summary>
internal sealed class SharedFactAttribute : FactAttribute
{
    public const string Reason = "Needs the censuses in ../shared, which cannot be shipped.";

    public SharedFactAttribute() => Skip = Repository.HasShared ? null : Reason;
}
