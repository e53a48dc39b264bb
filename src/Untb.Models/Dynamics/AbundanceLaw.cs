using System.Runtime.InteropServices;
using Untb.Models.Numerics;
using Untb.Models.Randomness;

namespace Untb.Models.Dynamics;

/// <summary>
/// The equilibrium weights of one species of model HL, were the total not fixed: 1 when absent, and a·h(n) at n
/// individuals, where a = JmP is its supply of immigrants and a·h(n) = λⁿ ∏ₖ (a + (1 − m)(k − 1)) / (J·d(k)).
/// </summary>
internal sealed class AbundanceLaw(AbundanceLaw.Rules rules, double supply)
{
    private const double Huge = 1e200;

    private readonly List<double> _cumulative = [];
    private double _logLambda;

    public double Supply => supply;

    /// <summary>ln Σ h(n).</summary>
    public double LogTotal { get; private set; }

    /// <summary>ln of the greatest d(n)·h(n).</summary>
    public double LogPeak { get; private set; }

    /// <summary>The mean of n, given that the species is present.</summary>
    public double Mean { get; private set; }

    /// <summary>The mean of n², likewise.</summary>
    public double MeanSquare { get; private set; }

    public AbundanceLaw Tabulate(double logLambda)
    {
        _cumulative.Clear();
        _logLambda = logLambda;
        double lambda = Math.Exp(logLambda),
            term = 1 / rules.Deaths(1),
            logScale = logLambda;
        double total = 0,
            first = 0,
            second = 0,
            peak = 0;
        for (var n = 1; n <= rules.Size; n++)
        {
            total += term;
            first += term * n;
            second += term * n * n;
            _cumulative.Add(total);
            var deaths = term * rules.Deaths(n);
            peak = deaths > peak ? deaths : peak;
            var perDeath = lambda / rules.Deaths(n + 1);
            term *= (supply + rules.Local * n) * perDeath;

            // Once the bound on all later ratios is below 1, a negligible term ends the table.
            if (term * rules.Size < 1e-15 * total && (supply + rules.Local * (n + 1)) * perDeath < 1)
            {
                break;
            }

            if (total > Huge)
            {
                foreach (ref var sum in CollectionsMarshal.AsSpan(_cumulative))
                {
                    sum /= Huge;
                }

                term /= Huge;
                total /= Huge;
                first /= Huge;
                second /= Huge;
                peak /= Huge;
                logScale += Math.Log(Huge);
            }
        }

        (LogTotal, LogPeak) = (Math.Log(total) + logScale, Math.Log(peak) + logScale);
        (Mean, MeanSquare) = (first / total, second / total);
        return this;
    }

    /// <summary>An abundance, given that the species is present.</summary>
    public int Draw(RandomSource random)
    {
        var found = CollectionsMarshal.AsSpan(_cumulative).BinarySearch(random.NextDouble() * _cumulative[^1]);
        return (found < 0 ? ~found : found) + 1;
    }

    /// <summary>ln h(n) for a smaller supply, less ln h(n) for this one; never above 0.</summary>
    public double LogRatio(double smallerSupply, int n) =>
        smallerSupply == supply || n == 1 ? 0 : LogBirths(smallerSupply, n) - LogBirths(supply, n);

    /// <summary>ln d(n)·h(n), with d as in <see cref="Rules.Deaths"/>.</summary>
    public double LogDeaths(int n) => n * _logLambda + LogBirths(supply, n) - rules.LogDeathsBelow(n);

    // ln ∏ (a + (1 − m)k) for k from 1 to n − 1.
    private double LogBirths(double a, int n) => LogProduct(a, rules.Local, n - 1);

    private static double LogProduct(double start, double step, int count)
    {
        if (count == 0)
        {
            return 0;
        }

        if (step < 1e-200)
        {
            return count * Math.Log(start);
        }

        return count * Math.Log(step) + Stirling.LogRising(start / step + 1, count);
    }

    internal sealed record Rules(double Gamma, double M, int Size)
    {
        public double Local { get; } = 1 - M;

        /// <summary>J·d(n).</summary>
        public double Deaths(int n) => n * (1 - Gamma + Gamma / Size * n);

        /// <summary>ln ∏ J·d(k) for k below n.</summary>
        public double LogDeathsBelow(int n) =>
            Stirling.LogFactorial(n - 1) + LogProduct(1 - Gamma, Gamma / Size, n - 1);
    }
}
