using Untb.Runner.Specs;

namespace Untb.Runner.Planning;

/// <summary>A plan as a Mermaid flowchart, with a box for each kind of step in each spec.</summary>
internal static class Mermaid
{
    public static IEnumerable<string> Lines(Plan plan, IReadOnlySet<Node> pending, IReadOnlyList<WaitingSpec> waiting)
    {
        yield return "flowchart LR";
        foreach (var (index, part) in plan.Parts.Index())
        {
            string Id(Node node) => $"s{index}_{Identifier(node.Step.Name)}";

            var nodes = part.Placements.Select(placement => placement.Node).Distinct().ToList();
            yield return $"  subgraph s{index}[\"{Escape(part.Spec.Name)}\"]";
            foreach (var kind in nodes.GroupBy(Id))
            {
                var work = $"{kind.Count(pending.Contains)} of {kind.Count()} to compute";
                yield return $"    {kind.Key}[\"{Escape(kind.First().Step.Name)}: {work}\"]";
            }

            var edges = nodes.SelectMany(node => node.Inputs.Select(input => $"    {Id(input)} --> {Id(node)}"));
            foreach (var edge in edges.Distinct())
            {
                yield return edge;
            }

            yield return "  end";
        }

        var names = plan.Parts.Select(part => part.Spec.Name).Concat(waiting.Select(spec => spec.Source.Name)).ToList();
        foreach (var (spec, inputs) in waiting)
        {
            var own = $"s{names.IndexOf(spec.Name)}";
            yield return $"  {own}[\"{Escape(spec.Name)}\"]";
            foreach (var input in inputs)
            {
                yield return $"  s{names.IndexOf(input.Writer.Name)} -->|\"{Escape(input.File)}\"| {own}";
            }
        }
    }

    private static string Identifier(string name) =>
        string.Concat(name.Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));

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
