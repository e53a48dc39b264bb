using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Models;

/// <summary>The keys that several models share.</summary>
internal static class ModelKeys
{
    public static readonly Option<int> Size = Option.Integer(
        "size",
        "J, the number of individuals. With `targets.data` it may be left out, and is then that census's.",
        1,
        Limits.Individuals
    );

    public static readonly Option<double> M = Option
        .Real("m", "The chance that a recruit is an immigrant.", new Bounds(0, 1, ExcludesLow: true))
        .OrFit();

    public static readonly Option<double> Immigrants = Option
        .Real("immigrants", "I, in place of m = I/(I + J − 1), so that it can stay fixed as J varies.", Bounds.Positive)
        .Optional() with
    {
        Replaces = [M.Name],
    };

    public static readonly Option<int> SiteCount = Option
        .Integer("sites", "Gives each replicate so many communities, which one pool feeds.", 1, 10_000)
        .Optional();
}
