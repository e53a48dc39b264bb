using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Predictions;

/// <summary>The keys and columns that the neutral predictions share.</summary>
internal static class PredictionKeys
{
    public static readonly Option<double> Theta = Option.Real(
        "theta",
        "The biodiversity number θ.",
        new Bounds(1e-6, 1e9)
    );
    public static readonly Option<double> M = Option
        .Real("m", "The immigration probability.", new Bounds(1e-12, 1))
        .Or(1);

    public static readonly Column[] Expected =
    [
        Column.Real("metacommunity", "The mean number of species without dispersal limitation."),
        Column.Real("exact", "The mean with dispersal limitation."),
        Column.Real("volkov", "The same by Volkov's formula."),
    ];

    public static Option<int> Size(int most) => Option.Integer("size", "J, the number of individuals.", 1, most);
}
