namespace Untb.Models.Likelihood;

/// <summary>Where e^(−wu) f(u) is highest, and its width there. It is log-concave, so it has one peak.</summary>
internal readonly record struct SharePeak(double Share, double Width)
{
    /// <summary>
    /// Solves u/ancestors(u) = 1/w by Newton's method. The left side is concave, so from the second step on the
    /// iterates rise to the root.
    /// </summary>
    public static SharePeak Find(SpeciesPattern pattern, double[] epsilons, double w, double guess)
    {
        var least = pattern.Occupied / w;
        var share = Math.Clamp(guess, least, pattern.Total / w);
        while (true)
        {
            var (ancestors, sharpness) = pattern.At(share, epsilons);
            var width = share / Math.Sqrt(sharpness);
            var next = Math.Max(least, share + (ancestors / w - share) * ancestors / sharpness);
            if (!(Math.Abs(next - share) > 0.1 * width))
            {
                return new SharePeak(next, width);
            }

            share = next;
        }
    }
}
