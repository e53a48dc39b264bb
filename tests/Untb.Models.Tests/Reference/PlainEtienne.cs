using MathNet.Numerics;
using Untb.Models.Communities;

namespace Untb.Models.Tests.Reference;

/// <summary>Etienne's formula the usual way: multiply the polynomials out, in logarithms, at O(J²).</summary>
internal sealed class PlainEtienne
{
    private readonly int _individuals,
        _richness;
    private readonly double _logConstant;

    // ln K(A) for A from S to J.
    private readonly double[] _logK = [0];

    public PlainEtienne(Community community)
    {
        (_individuals, _richness) = (community.Individuals, community.Richness);
        var abundances = community.Abundances.ToArray().Order().ToList();
        _logConstant =
            SpecialFunctions.FactorialLn(_individuals)
            - abundances.Sum(n => Math.Log(n))
            - abundances.CountBy(n => n).Sum(group => SpecialFunctions.FactorialLn(group.Value));
        List<double> logT = [0];
        foreach (var abundance in abundances)
        {
            for (var n = logT.Count; n < abundance; n++)
            {
                logT.Add(double.NegativeInfinity);
                for (var a = n; a > 0; a--)
                {
                    logT[a] = LogAdd(logT[a], logT[a - 1] + Math.Log((double)a / n));
                }
            }

            _logK = Multiply(_logK, [.. logT]);
        }
    }

    public double LogLikelihood(double theta, double m)
    {
        // Rising factorials are built term by term, each factor of (I)_J paired with an I so that m = 1 works.
        double rarity = (1 - m) / (m * (_individuals - 1)),
            logRarity = Math.Log(rarity);
        double logRising = 0,
            logCrowding = 0,
            sum = double.NegativeInfinity;
        for (var a = 1; a <= _individuals; a++)
        {
            logRising += Math.Log(theta + (a - 1));
            logCrowding += Math.Log(1 + (a - 1) * rarity);
            if (a >= _richness)
            {
                var unused = a == _individuals ? 0 : (_individuals - a) * logRarity;
                sum = LogAdd(sum, _logK[a - _richness] + unused - logRising);
            }
        }

        return _logConstant + _richness * Math.Log(theta) - logCrowding + sum;
    }

    /// <summary>A simplex climb in ln θ and logit m, as today's tools do it.</summary>
    public (double Theta, double M, double LogLikelihood) Climb(double theta, double m)
    {
        static double Theta(double x) => Math.Exp(Math.Clamp(x, -30, 30));
        static double M(double y) => SpecialFunctions.Logistic(Math.Clamp(y, -30, 30));
        var (x, y) = FindMinimum.OfFunction(
            (x, y) => -LogLikelihood(Theta(x), M(y)),
            Math.Log(theta),
            SpecialFunctions.Logit(m),
            1e-10,
            5000
        );
        return (Theta(x), M(y), LogLikelihood(Theta(x), M(y)));
    }

    private static double[] Multiply(double[] left, double[] right)
    {
        var product = new double[left.Length + right.Length - 1];
        for (var degree = 0; degree < product.Length; degree++)
        {
            int from = Math.Max(0, degree - left.Length + 1),
                to = Math.Min(degree, right.Length - 1);
            double top = double.NegativeInfinity,
                sum = 0;
            for (var k = from; k <= to; k++)
            {
                top = Math.Max(top, right[k] + left[degree - k]);
            }

            for (var k = from; k <= to; k++)
            {
                sum += Math.Exp(right[k] + left[degree - k] - top);
            }

            product[degree] = top + Math.Log(sum);
        }

        return product;
    }

    private static double LogAdd(double a, double b) =>
        double.IsNegativeInfinity(b) ? a : Math.Max(a, b) + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));
}
