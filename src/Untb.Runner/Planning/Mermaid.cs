namespace Untb.Runner.Planning;

/// <summary>A plan as a Mermaid flowchart, with a box for each kind of step in each spec.</summary>
internal static class Mermaid
{
    public static IEnumerable<string> Lines(Plan plan, IReadOnlySet<Node> pending)
    {
        yield return "flowchart LR";
        foreach (var (index, part) in plan.Parts.Index())
        {
            string Id(Node node) =>
                $"s{index}_{string.Concat(node.Step.Name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'))}";
            var nodes = part.Placements.Select(placement => placement.Node).Distinct().ToList();
            yield return $"  subgraph s{index}[\"{Escape(part.Spec.Name)}\"]";
            foreach (var kind in nodes.GroupBy(Id))
            {
                yield return $"    {kind.Key}[\"{Escape(kind.First().Step.Name)}: {kind.Count(pending.Contains)} of {kind.Count()} to compute\"]";
            }

            foreach (
                var edge in nodes
                    .SelectMany(node => node.Inputs.Select(input => $"    {Id(input)} --> {Id(node)}"))
                    .Distinct()
            )
            {
                yield return edge;
            }

            yield return "  end";
        }
    }

    private static string Escape(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(rune =>
                    System.Text.Rune.IsLetterOrDigit(rune) || rune.Value is ' ' or '-' or '_' or '/' or '.'
                        ? rune.ToString()
                        : $"#{rune.Value};"
                )
        );
}
