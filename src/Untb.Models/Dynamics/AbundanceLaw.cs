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

    // Built only for a law that is drawn from, once λ is settled.
    private double[]? _cumulative;
    private double _logLambda;
    private int _length;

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
        _cumulative = null;
        _logLambda = logLambda;
        var lambda = Math.Exp(logLambda);
        var (local, size, alone, crowding) = (rules.Local, (double)rules.Size, rules.Alone, rules.Crowding);
        var logScale = logLambda;
        double total = 0;
        double first = 0;
        double second = 0;
        double peak = 0;

        // The term is h(n), and this is d(n)·h(n).
        double deaths = 1;
        double n = 0;
        while (n < size)
        {
            n++;
            var perDeath = 1 / (n * (alone + crowding * n));
            var term = deaths * perDeath;
            total += term;
            first += term * n;
            second += term * (n * n);
            peak = double.MaxNative(deaths, peak);
            deaths *= (supply + local * n) * lambda * perDeath;

            // Once the bound on all later ratios is below 1, a negligible term ends the table.
            if (term * size < 1e-15 * total && (supply + local * (n + 1)) * lambda * perDeath < 1)
            {
                break;
            }

            if (total > Huge)
            {
                deaths /= Huge;
                total /= Huge;
                first /= Huge;
                second /= Huge;
                peak /= Huge;
                logScale += Math.Log(Huge);
            }
        }

        _length = (int)n;
        (LogTotal, LogPeak) = (Math.Log(total) + logScale, Math.Log(peak) + logScale);
        (Mean, MeanSquare) = (first / total, second / total);
        return this;
    }

    /// <summary>An abundance, given that the species is present.</summary>
    public int Draw(RandomSource random)
    {
        var cumulative = _cumulative ??= Accumulate();
        var found = cumulative.AsSpan().BinarySearch(random.NextDouble() * cumulative[^1]);
        return (found < 0 ? ~found : found) + 1;
    }

    /// <summary>ln h(n) for a smaller supply, less ln h(n) for this one; never above 0.</summary>
    public double LogRatio(double smallerSupply, int n) =>
        smallerSupply == supply || n == 1 ? 0 : LogBirths(smallerSupply, n) - LogBirths(supply, n);

    /// <summary>ln d(n)·h(n), where d stands for J·d.</summary>
    public double LogDeaths(int n) => n * _logLambda + LogBirths(supply, n) - rules.LogDeathsBelow(n);

    private double[] Accumulate()
    {
        var cumulative = GC.AllocateUninitializedArray<double>(_length);
        var lambda = Math.Exp(_logLambda);
        double deaths = 1;
        double total = 0;
        for (var n = 1; n <= cumulative.Length; n++)
        {
            var perDeath = 1 / (n * (rules.Alone + rules.Crowding * n));
            total += deaths * perDeath;
            cumulative[n - 1] = total;
            deaths *= (supply + rules.Local * n) * lambda * perDeath;
            if (total > Huge)
            {
                foreach (ref var sum in cumulative.AsSpan(0, n))
                {
                    sum /= Huge;
                }

                deaths /= Huge;
                total /= Huge;
            }
        }

        return cumulative;
    }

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

        /// <summary>J·d(n) is n times this, and n² times <see cref="Crowding"/>.</summary>
        public double Alone { get; } = 1 - Gamma;

        public double Crowding { get; } = Gamma / Size;

        /// <summary>ln ∏ J·d(k) for k below n.</summary>
        public double LogDeathsBelow(int n) => Stirling.LogFactorial(n - 1) + LogProduct(Alone, Crowding, n - 1);
    }
}
