namespace Untb.Runner.Censuses;

/// <summary>The samples that agree in every column of `by`, as a census of their own.</summary>
/// <param name="Values">Each of those columns, with its value.</param>
/// <param name="Census">The samples.</param>
internal sealed record CensusGroup(IReadOnlyList<(string Column, string Value)> Values, Census Census)
{
    public string Name => string.Join(", ", Values.Select(each => each.Value));
}
