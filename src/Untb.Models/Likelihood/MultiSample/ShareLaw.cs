using System.Numerics;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// The density e^(−wu) f(u)/u of one species' share u, as nodes and weights of a trapezoid rule.
/// See docs/sites.md, "One species".
/// </summary>
internal sealed class ShareLaw
{
    // Nodes are evenly spaced in ln u near 0, and in u further out. With these three the log-likelihood was within
    // 3·10⁻¹⁰ of the polynomial products on 1,500 random tables, drawn as in MultiSampleTests.
    private const double LogStep = 0.33;
    private const double Bandwidth = 8.5;
    private const double Negligible = -27;

    /// <param name="pattern">The species.</param>
    /// <param name="epsilons">Each group's 1/I.</param>
    /// <param name="w">Where the contour crosses the real axis.</param>
    /// <param name="peak">The density's peak.</param>
    /// <param name="highestFrequency">The greatest t for which <see cref="Transform"/> must be right.</param>
    public ShareLaw(SpeciesPattern pattern, double[] epsilons, double w, SharePeak peak, double highestFrequency)
    {
        var scale = Math.Tau / (highestFrequency + Bandwidth / peak.Width) / LogStep;
        var logKinshipAtPeak = pattern.LogKinship(peak.Share, epsilons);
        List<double> shares = [];
        List<double> weights = [];

        // u = scale · ln(1 + eˣ), with x in even steps.
        bool TryAdd(double x)
        {
            var softPlus = Precise.Log1PExp(x);
            var share = scale * softPlus;
            var logWeight = (pattern.Total - 1) * Math.Log(share / peak.Share) - w * (share - peak.Share)
                + (pattern.LogKinship(share, epsilons) - logKinshipAtPeak)
                + (x - softPlus);
            shares.Add(share);
            weights.Add(Math.Exp(logWeight));
            return logWeight > Negligible;
        }

        var start = peak.Share / scale + Math.Log(-Precise.ExpM1(-peak.Share / scale));
        for (var node = 0; TryAdd(start + node * LogStep); node++) { }
        for (var node = -1; TryAdd(start + node * LogStep); node--) { }

        var sum = weights.Sum();
        Shares = [.. shares];
        Weights = [.. weights.Select(weight => weight / sum)];
        LogIntegral = (pattern.Total - 1) * Math.Log(peak.Share) - w * peak.Share + logKinshipAtPeak
            + Math.Log(sum * scale * LogStep);
        Mean = Vectors.Dot(Weights, Shares);
        for (var node = 0; node < Shares.Length; node++)
        {
            Variance += Weights[node] * (Shares[node] - Mean) * (Shares[node] - Mean);
        }

        Reach = shares.Max() - Mean;
    }

    public double[] Shares { get; }

    /// <summary>They add up to 1.</summary>
    public double[] Weights { get; }

    /// <summary>ln Q(1/w).</summary>
    public double LogIntegral { get; }

    public double Mean { get; }

    public double Variance { get; }

    /// <summary>How far past the mean the density becomes negligible.</summary>
    public double Reach { get; }

    /// <summary>The mean of exp(−it(u − mean)) at t = 0, step, 2·step and so on.</summary>
    public Complex[] Transform(double step, int count)
    {
        var transform = new Complex[count];
        var turns = Turns(step);
        var terms = Array.ConvertAll(Weights, weight => (Complex)weight);
        for (var point = 0; point < count; point++)
        {
            Complex sum = 0;
            for (var node = 0; node < terms.Length; node++)
            {
                sum += terms[node];
                terms[node] *= turns[node];
            }

            transform[point] = sum;
        }

        return transform;
    }

    /// <summary>The factor by which each node's term turns from one point of the contour to the next.</summary>
    public Complex[] Turns(double step) =>
        Array.ConvertAll(Shares, share => Complex.FromPolarCoordinates(1, -step * (share - Mean)));
}
