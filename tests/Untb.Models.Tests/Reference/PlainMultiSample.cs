using MathNet.Numerics;

namespace Untb.Models.Tests.Reference;

/// <summary>The likelihood of several samples with its polynomials multiplied out, in logarithms.</summary>
internal static class PlainMultiSample
{
    public static double LogLikelihood(int[][] rows, double theta, IReadOnlyList<double> immigrants)
    {
        var columns = Enumerable.Range(0, rows[0].Length).Select(index => rows.Select(row => row[index]).ToArray());
        var species = columns.Where(column => column.Sum() > 0).ToList();
        var sum = species.Count * Math.Log(theta);
        var alike = species.CountBy(column => string.Join(' ', column));
        sum -= alike.Sum(same => SpecialFunctions.FactorialLn(same.Value));
        foreach (var (row, own) in rows.Zip(immigrants))
        {
            sum += SpecialFunctions.FactorialLn(row.Sum()) - row.Sum(count => SpecialFunctions.FactorialLn(count));
            sum -= Enumerable.Range(0, row.Sum()).Sum(j => Math.Log(1 + j / own));
        }

        double[] all = [0];
        foreach (var column in species)
        {
            // ∏ (Ix)ₙ/Iⁿ over the samples, and then (a − 1)! for the species' a ancestors.
            double[] own = [0];
            foreach (var (count, inSample) in column.Zip(immigrants))
            {
                for (var j = 0; j < count; j++)
                {
                    own = Times(own, [Math.Log(j / inSample), 0]);
                }
            }

            all = Times(all, [.. own.Select((each, a) => a == 0 ? each : each + SpecialFunctions.FactorialLn(a - 1))]);
        }

        var total = double.NegativeInfinity;
        double logRising = 0;
        for (var ancestors = 0; ancestors < all.Length; ancestors++)
        {
            total = Add(total, all[ancestors] - logRising);
            logRising += Math.Log(theta + ancestors);
        }

        return sum + total;
    }

    private static double[] Times(double[] one, double[] other)
    {
        var product = Enumerable.Repeat(double.NegativeInfinity, one.Length + other.Length - 1).ToArray();
        for (var i = 0; i < one.Length; i++)
        {
            for (var j = 0; j < other.Length; j++)
            {
                product[i + j] = Add(product[i + j], one[i] + other[j]);
            }
        }

        return product;
    }

    private static double Add(double a, double b) =>
        double.IsNegativeInfinity(a) ? b : Math.Max(a, b) + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));
}
