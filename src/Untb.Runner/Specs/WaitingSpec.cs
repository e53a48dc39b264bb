namespace Untb.Runner.Specs;

/// <summary>A spec that reads other specs' tables, and so can only be read in full once they have run.</summary>
/// <param name="Source">The spec.</param>
/// <param name="Inputs">What it is known to read.</param>
internal sealed record WaitingSpec(SpecSource Source, IReadOnlyList<WaitingSpec.Input> Inputs)
{
    /// <summary>Such as "reads abundances.parquet of study/first".</summary>
    public string Reason =>
        $"reads {string.Join(" and ", Inputs.Select(each => $"{each.File} of {each.Writer.Name}"))}";

    /// <summary>Each after the specs that it reads.</summary>
    /// <exception cref="UserException">Some read one another in a circle.</exception>
    public static List<WaitingSpec> InOrder(IEnumerable<WaitingSpec> specs)
    {
        var left = specs.ToList();
        List<WaitingSpec> ordered = [];
        WaitingSpec? Awaited(WaitingSpec spec) =>
            left.Find(other => spec.Inputs.Any(input => input.Writer == other.Source));
        while (left.Find(spec => Awaited(spec) is null) is { } ready)
        {
            ordered.Add(ready);
            left.Remove(ready);
        }

        if (left.Count == 0)
        {
            return ordered;
        }

        List<WaitingSpec> trail = [left[0]];
        while (!trail.Contains(Awaited(trail[^1])!))
        {
            trail.Add(Awaited(trail[^1])!);
        }

        var circle = trail[trail.IndexOf(Awaited(trail[^1])!)..];
        var links = string.Join(", and ", circle.Select(spec => $"{spec.Source.Name} {spec.Reason}"));
        throw new UserException(
            $"{circle[0].Inputs[0].Place}: {links}. In that circle none can run first; let one read something else"
        );
    }

    /// <param name="Writer">The spec that writes it.</param>
    /// <param name="File">Its name in that spec's results.</param>
    /// <param name="Place">Where the waiting spec names it.</param>
    public sealed record Input(SpecSource Writer, string File, Place Place);
}
