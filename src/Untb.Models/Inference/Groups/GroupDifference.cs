using MathNet.Numerics;

namespace Untb.Models.Inference;

/// <summary>The evidence that groups differ in one parameter.</summary>
/// <param name="groups">The number of groups.</param>
/// <param name="likelihoodRatio">Finds that ratio, which takes far longer than the permutations.</param>
internal sealed class GroupDifference(int groups, Func<double> likelihoodRatio)
{
    private readonly Lazy<double> _ratio = new(likelihoodRatio);

    /// <summary>Twice the gain in log-likelihood from giving each group its own value.</summary>
    public double LikelihoodRatio => _ratio.Value;

    /// <summary>Its χ² tail, which holds if the sites are independent draws from the model.</summary>
    public double ChiSquarePValue => SpecialFunctions.GammaUpperRegularized((groups - 1) / 2.0, LikelihoodRatio / 2);

    /// <summary>From permuting the groups, which holds if the sites are exchangeable.</summary>
    public required double PermutationPValue { get; init; }

    /// <summary>The smallest that these sites and permutations could give.</summary>
    public required double LeastPValue { get; init; }

    /// <summary>The larger of the two, which is valid if either is.</summary>
    public double PValue => Math.Max(ChiSquarePValue, PermutationPValue);

    public bool Rejects(double alpha) => PermutationPValue <= alpha && ChiSquarePValue <= alpha;
}
