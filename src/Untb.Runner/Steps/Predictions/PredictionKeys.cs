using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Predictions;

/// <summary>The keys that the neutral predictions share.</summary>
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

    public static Option<int> Size(int most) => Option.Integer("size", "J, the number of individuals.", 1, most);
}
