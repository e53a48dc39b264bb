using Untb.Models.Communities;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>The part of Etienne's likelihood surface that is worth drawing.</summary>
internal static class SurfaceWindow
{
    /// <summary>
    /// A box around the ridge, which is an L with its arms at Ewens' θ and at the m for which I is that θ.
    /// The margins only frame the picture: no estimate depends on them.
    /// </summary>
    public static ParameterBox Around(Community community, IReadOnlyList<EtienneFit> peaks)
    {
        var ewensTheta = Ewens.FitTheta(community.Individuals, community.Richness);

        // The factor by which the box passes each arm. Fewer species give a broader ridge.
        var margin = 1.5 + 8 / Math.Sqrt(community.Richness);
        var greatestTheta = peaks.Select(peak => peak.Theta).Where(double.IsFinite).Append(6 * ewensTheta).Max();
        var leastM = 1 / (1 + (community.Individuals - 1) * margin / ewensTheta);
        return new ParameterBox(new Interval(ewensTheta / margin, 2 * greatestTheta), new Interval(leastM, 1));
    }
}
