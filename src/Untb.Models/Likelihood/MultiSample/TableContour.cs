using System.Numerics;
using MathNet.Numerics;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// The likelihood of a table at one θ and one ε = 1/I for each group, as an integral up the line w + it.
/// See docs/sites.md, "All species".
/// </summary>
internal sealed class TableContour
{
    // Further left the line would need many points. A saddle to its left costs at most three digits.
    private const double LeastW = 8;

    // The integrand is faded out by a step as smooth as a normal distribution of this width, centred this many of
    // its own widths out. Both leave errors near exp(−Widths²/2), or 10⁻¹¹.
    private const double FadeWidth = 7;
    private const double Widths = 7;

    // Points that weigh less than this are left out of the derivatives.
    private const double LeastWeight = 1e-12;

    private readonly IParallelLoop _loop;
    private readonly SharePeak[] _peaks;

    public TableContour(GroupedTable table, double theta, double[] epsilons, IParallelLoop loop)
    {
        Table = table;
        Theta = theta;
        Epsilons = epsilons;
        _loop = loop;
        _peaks = new SharePeak[table.Patterns.Count];
        Laws = new ShareLaw[table.Patterns.Count];
        Transforms = new Complex[table.Patterns.Count][];
        CentreOnSaddle();

        // The rule sees the density of the shares' sum again at this distance from 1, where it must have died away.
        var period = Widths * Math.Sqrt(Variance) + Laws.Max(law => law.Reach) + Widths * Widths / 2 / W;
        Step = Math.Tau / period;
        var count = (int)(HighestFrequency / Step) + 1;
        ForEachPattern((index, _) => Transforms[index] = Laws[index].Transform(Step, count));
        var terms = Enumerable.Range(0, count).Select(Term).ToArray();
        var sum = terms.Sum(term => term.Real);
        var last = Array.FindLastIndex(terms, term => term.Magnitude > LeastWeight * sum);
        Weights = Array.ConvertAll(terms[..(last + 1)], term => term / sum);
        LogLikelihood = LogHeight() + Math.Log(sum * Step / Math.Tau);
    }

    public GroupedTable Table { get; }

    public double Theta { get; }

    public double[] Epsilons { get; }

    public double W { get; private set; }

    /// <summary>The distance in t between the contour's points.</summary>
    public double Step { get; }

    public ShareLaw[] Laws { get; }

    /// <summary>Each pattern's transform at each point.</summary>
    public Complex[][] Transforms { get; }

    /// <summary>Each point's part of the integral. Their real parts add up to 1.</summary>
    public Complex[] Weights { get; }

    public double LogLikelihood { get; }

    private double FadeCentre => Widths * Math.Sqrt(W + FadeWidth * FadeWidth);

    private double HighestFrequency => FadeCentre + Widths * FadeWidth;

    // Of the sum of all shares, the unseen species' included.
    private double Mean => Theta / W + Sum(index => Laws[index].Mean);

    private double Variance => Theta / (W * W) + Sum(index => Laws[index].Variance);

    /// <summary>ln(1 + it/w) at a point.</summary>
    public Complex LogRatio(int point)
    {
        var slope = point * Step / W;
        return new Complex(Precise.Log1P(slope * slope) / 2, Math.Atan(slope));
    }

    private double Sum(Func<int, double> ofPattern)
    {
        double sum = 0;
        for (var index = 0; index < Table.Patterns.Count; index++)
        {
            sum += Table.Patterns[index].Species * ofPattern(index);
        }

        return sum;
    }

    private void ForEachPattern(Action<int, SpeciesPattern> work)
    {
        var shares = Batches.CountFor(Table.Patterns.Count);
        _loop.For(shares, first =>
        {
            for (var index = first; index < Table.Patterns.Count; index += shares)
            {
                work(index, Table.Patterns[index]);
            }
        });
    }

    // At the saddle the shares' means add up to 1. Their peaks are cheaper, so those are aimed first.
    private void CentreOnSaddle()
    {
        W = Math.Max(LeastW, Theta + Math.Sqrt(Table.Cells * Table.Individuals));
        double bias = 0;
        for (var round = 0; round < 20; round++)
        {
            AimPeaksAt(1 - bias);
            ForEachPattern((index, pattern) =>
                Laws[index] = new ShareLaw(pattern, Epsilons, W, _peaks[index], HighestFrequency)
            );
            if (Math.Abs(Mean - 1) < 1.5 * Math.Sqrt(Variance) || (W == LeastW && Mean < 1))
            {
                return;
            }

            bias = Sum(index => Laws[index].Mean - _peaks[index].Share);
        }
    }

    // Newton's method in ln w, between the fewest and the most ancestors that the table can have.
    private void AimPeaksAt(double target)
    {
        var low = Math.Max(LeastW, Theta + Table.Cells);
        var high = Math.Max(LeastW, Theta + Table.Individuals);
        for (var round = 0; ; round++)
        {
            ForEachPattern((index, pattern) =>
            {
                var guess = round == 0 ? pattern.Total / Table.Individuals : _peaks[index].Share;
                _peaks[index] = SharePeak.Find(pattern, Epsilons, W, guess);
            });
            var total = Theta / W + Sum(index => _peaks[index].Share);
            var variance = Theta / (W * W) + Sum(index => _peaks[index].Width * _peaks[index].Width);
            (low, high) = total > target ? (W, high) : (low, W);
            var next = Math.Clamp(W * Math.Pow(total / target, total / (W * variance)), low, high);
            if (Math.Abs(next - W) * Math.Sqrt(variance) < 0.3)
            {
                return;
            }

            W = round % 6 == 5 ? Math.Sqrt(low * high) : next;
        }
    }

    // The integrand over its value at t = 0. The points below the real axis are the conjugates of those above.
    private Complex Term(int point)
    {
        var t = point * Step;
        var fade = SpecialFunctions.Erfc((t - FadeCentre) / (FadeWidth * Constants.Sqrt2)) / 2;
        var phase = new Complex(0, t * (1 - Sum(index => Laws[index].Mean)));
        var term = Complex.Exp(phase - Theta * LogRatio(point)) * (point == 0 ? 1 : 2 * fade);
        for (var index = 0; index < Transforms.Length; index++)
        {
            var species = Table.Patterns[index].Species;
            term *= species == 1 ? Transforms[index][point] : Complex.Pow(Transforms[index][point], species);
        }

        return term;
    }

    // The whole probability, with the integrand at t = 0 in place of the integral.
    private double LogHeight()
    {
        // ln Γ(θ) + w − θ ln w, arranged so that nothing large cancels.
        var unseen = Theta * Precise.Log1PShortfall((W - Theta) / Theta)
            + Constants.LogSqrt2Pi - Math.Log(Theta) / 2 + Stirling.Rest(Theta);
        var height = Table.LogConstant + Table.Richness * Math.Log(Theta) + unseen;
        foreach (var (size, group) in Table.Sizes.Zip(Table.Groups))
        {
            height -= group == GroupedTable.NoGroup ? 0 : Kinship.Log(Epsilons[group], size);
        }

        return height + Sum(index => Laws[index].LogIntegral);
    }
}
