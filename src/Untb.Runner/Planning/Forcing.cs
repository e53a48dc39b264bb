using Untb.Runner.Settings;

namespace Untb.Runner.Planning;

/// <summary>What `--force` computes again.</summary>
internal static class Forcing
{
    /// <summary>The steps of some names, and all that follow from them.</summary>
    public static HashSet<Node> Select(Plan plan, IReadOnlyList<string> names)
    {
        var known = plan.Nodes.Select(node => node.Step.Name).Distinct().ToList();
        if (names.FirstOrDefault(name => !known.Contains(name)) is { } unknown)
        {
            throw new UserException(
                $"--force {SafeText.Shortened(unknown)}: this run has no step of that name; "
                    + Spelling.Hint(unknown, known)
            );
        }

        HashSet<Node> forced = [];
        foreach (var node in plan.Nodes)
        {
            if (names.Contains(node.Step.Name) || node.Inputs.Any(forced.Contains))
            {
                forced.Add(node);
            }
        }

        return forced;
    }
}
