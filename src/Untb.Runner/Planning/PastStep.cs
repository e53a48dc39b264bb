namespace Untb.Runner.Planning;

/// <summary>What a run remembers of one of its steps, so that a later plan can say what has changed.</summary>
internal sealed record PastStep(string Key, string Step, string Where, string Revision, string Seed, string Options)
{
    public static PastStep Of(Plan.Placement placement)
    {
        var node = placement.Node;
        return new(
            node.Key,
            node.Step.Name,
            SafeText.Plain(placement.Where),
            node.Step.Revision,
            $"{node.Seed}",
            node.Options.ToString()
        );
    }

    public static PastStep? Parse(string line) =>
        line.Split('\t') is [var key, var step, var where, var revision, var seed, var options]
            ? new(key, step, where, revision, seed, options)
            : null;

    public override string ToString() => string.Join('\t', Key, Step, Where, Revision, Seed, Options);
}
