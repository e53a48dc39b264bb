using Untb.Models.Communities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Testing;

/// <summary>The keys that make a test ask about given values, rather than about the best fit.</summary>
internal static class TestedValues
{
    private static readonly Option<double> Theta = Option
        .Real("theta", "With m, tests against these values rather than against the best fit.", new Bounds(1e-6, 1e9))
        .Optional();
    private static readonly Option<double> M = Option
        .Real("m", "With theta. It refers to the size of the sample that is tested.", new Bounds(1e-12, 1))
        .Optional();
    private static readonly Option<double> Immigrants = Option
        .Real("immigrants", "With theta, I in place of m. It holds for a sample of any size.", new Bounds(1e-6, 1e12))
        .Optional() with
    {
        Replaces = [M.Name],
    };

    public static IReadOnlyList<Option> Keys { get; } = [Theta, M, Immigrants];

    public static bool AreGiven(Options options) => options.Has(Theta);

    /// <summary>The θ and m to test a sample against, if the spec gives them.</summary>
    public static (double Theta, double M)? For(Options options, Sample sample)
    {
        if (!options.Has(Theta))
        {
            return null;
        }

        var size = Math.Max(2, sample.Community.Individuals);
        var m = options.Has(Immigrants) ? Immigration.Probability(options.Get(Immigrants), size) : options.Get(M);
        return (options.Get(Theta), m);
    }

    public static string Describe(Options options)
    {
        var (symbol, key) = options.Has(Immigrants) ? ("I", Immigrants) : ("m", M);
        return $"θ = {Prose.Number(options.Get(Theta))}, {symbol} = {Prose.Number(options.Get(key))}";
    }

    public static OptionProblem? Check(Options options)
    {
        var immigration = options.Has(Immigrants) ? Immigrants : M;
        if (options.Has(Theta) == options.Has(immigration))
        {
            return null;
        }

        return options.Has(Theta)
            ? new(Theta, "needs m too, or immigrants; m: 1 means no limit to dispersal")
            : new(immigration, "needs theta too");
    }

    public static OptionProblem? Check(Options options, DatasetShape shape) =>
        options.Has(M) && options.Get(M) < 1 && shape.IsSubsampled
            ? new(
                M,
                "is taken for that of the subsample, which is the higher; to test the value of the whole community, "
                    + "give its I as immigrants",
                IsWarning: true
            )
            : null;
}
