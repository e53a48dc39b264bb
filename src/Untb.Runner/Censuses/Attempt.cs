namespace Untb.Runner.Censuses;

/// <summary>How reading under one set of options ended: with a census, a doubt or an error.</summary>
internal sealed record Attempt
{
    /// <summary>The table, if reading got so far.</summary>
    public Frame? Frame { get; init; }

    public Findings? Findings { get; init; }

    public Census? Census { get; init; }

    public Doubt? Doubt { get; init; }

    public string? Error { get; init; }
}
