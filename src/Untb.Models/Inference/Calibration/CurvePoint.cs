using Untb.Models.Communities;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>
/// A point where mean richness meets its target, and how far the mean Shannon index is from its own there. It is found
/// by stochastic approximation, and gets more replicates only while a question about it is open.
/// </summary>
internal sealed class CurvePoint
{
    /// <summary>A distance within which a target counts as touched: neither crossed nor missed.</summary>
    public const double Touching = 0.2;

    private const int FirstBatch = 4;
    private const int MostMoves = 25;
    private const double LongestMove = 2;

    // Misses in ln(richness) that the search for a level accepts: beyond its noise, and when it runs out of moves.
    private const double CloseEnough = 0.02;
    private const double TolerableAtLastMove = 0.3;

    // Where all communities are alike, as at m = 1 with an even pool, this stands in for their spread.
    private const double LeastSpread = 0.01;

    private readonly Calibration _problem;
    private readonly RandomSource _streams;
    private readonly double _position;
    private readonly List<Replicate> _replicates = [];
    private Estimate _excess;

    private CurvePoint(Calibration problem, RandomSource streams, double position, double level, double slope)
    {
        _problem = problem;
        _streams = streams;
        _position = position;
        Level = level;
        Slope = slope;
    }

    public double Position => _problem.Path.Settle(_position, Level);

    public double Level { get; private set; }

    /// <summary>d ln(richness)/d(level), as last measured.</summary>
    public double Slope { get; private set; }

    /// <summary>J, as the simulator gave it.</summary>
    public int Size { get; private set; }

    /// <summary>The mean Shannon index, less its target.</summary>
    public Estimate Miss { get; private set; }

    /// <summary>The standard deviation of one community's index, at the target richness.</summary>
    public double Spread => Math.Max(LeastSpread, Miss.StandardError * Math.Sqrt(_replicates.Count));

    /// <summary>The miss in units of the spread.</summary>
    public double Distance => Miss.Mean / Spread;

    /// <summary>Whether it has had all the replicates that its side deserves.</summary>
    public bool IsSettled { get; private set; }

    /// <summary>1 above the target and −1 below; 0 if it touches it, or while noise hides the side.</summary>
    public int Side
    {
        get
        {
            var margin = IsSettled ? Math.Max(Touching, Doubt(0)) : Touching + Doubt(Touching);
            return Math.Abs(Distance) > margin ? Math.Sign(Distance) : 0;
        }
    }

    /// <summary>The point at a position, from a guess at its level; null if no level gives the richness.</summary>
    public static CurvePoint? Locate(
        Calibration problem,
        RandomSource streams,
        double position,
        double level,
        double slope
    )
    {
        var point = new CurvePoint(problem, streams, position, level, slope);
        return point.Approach() ? point : null;
    }

    /// <summary>How far noise could have moved <see cref="Distance"/>, were its true value the one given.</summary>
    public double Doubt(double distance)
    {
        double count = _replicates.Count;

        // Within a tenth of Student's t at 99.9%.
        var sigmas = 3 + 14 / (count - 2);

        // The index is only roughly corrected for being off the curve, so richness' own error counts too.
        var variance = (1 + distance * distance / 2) / count + Math.Pow(_excess.StandardError / Spread / 2, 2);
        return sigmas * Math.Sqrt(variance) + Math.Abs(_excess.Mean) / Spread;
    }

    /// <summary>
    /// Doubles the replicates until it is clear on which side of each distance it lies, or up to a limit.
    /// </summary>
    public void Resolve(int mostReplicates, params double[] distances)
    {
        bool IsInDoubt(double distance) => Math.Abs(Math.Abs(Distance) - distance) <= Doubt(distance);
        while (_replicates.Count < mostReplicates && distances.Any(IsInDoubt))
        {
            Keep(Simulate(Math.Min(_replicates.Count, mostReplicates - _replicates.Count)));
        }
    }

    public void Settle(int mostReplicates)
    {
        Resolve(mostReplicates, Touching);
        IsSettled = true;
    }

    // Secant steps on the first few streams, until their richness is about right.
    private bool Approach()
    {
        var (low, high) = _problem.Path.Levels(_position);
        (double Level, double LogRatio)? before = null;
        for (var moves = 1; ; moves++)
        {
            Level = Math.Clamp(Level, low, high);
            var batch = Simulate(FirstBatch);
            var excess = Estimate.Of(batch.Select(each => each.Excess));

            // ln(richness/target).
            var logRatio = Math.Log(1 + excess.Mean);
            if (moves == MostMoves)
            {
                Keep(batch);
                return Math.Abs(logRatio) < TolerableAtLastMove;
            }

            if (Math.Abs(logRatio) <= CloseEnough + 2 * excess.StandardError)
            {
                Keep(batch);
                return true;
            }

            var tooRich = logRatio > 0;
            if (tooRich && Level == low)
            {
                return false;
            }

            if (!tooRich && Level == high)
            {
                return logRatio < 0 && ReachesRichnessAfterAll();
            }

            if (before is { } last)
            {
                UpdateSlope(Level - last.Level, logRatio - last.LogRatio, excess.StandardError);
            }

            before = (Level, logRatio);
            Level -= Math.Clamp(logRatio / Slope, -LongestMove, LongestMove);
        }
    }

    // The first few streams may just have been poor ones, and at the highest level communities are cheap.
    private bool ReachesRichnessAfterAll()
    {
        Keep(Simulate(_problem.Replicates));
        return _excess.Mean >= -3 * _excess.StandardError;
    }

    // A secant from so few replicates is noisy, so it is weighed against the slope so far, taken as good to ±0.25.
    private void UpdateSlope(double run, double rise, double error)
    {
        const double PriorWeight = 16;
        var variance = 2 * error * error + 1e-4;
        var slope = (PriorWeight * Slope + run * rise / variance) / (PriorWeight + run * run / variance);
        Slope = Math.Clamp(slope, 0.15, 1.5);
    }

    private void Keep(List<Replicate> batch)
    {
        _replicates.AddRange(batch);
        var (low, high) = _problem.Path.Levels(_position);
        Level = Math.Clamp(_replicates.Average(each => each.Level - each.Excess / Slope), low, high);
        _excess = Estimate.Of(_replicates.Select(each => each.Excess));

        // The index moves about as ln(richness) does, which corrects for being off the curve and removes some noise.
        Miss = Estimate.Of(_replicates.Select(each => each.Shannon - each.Excess - _problem.Shannon));
    }

    private List<Replicate> Simulate(int count)
    {
        var (m, other) = _problem.Path.Values(_position, Level);
        var samples = _problem.Draw(m, other, _streams, _replicates.Count, count);
        Size = samples[0].Individuals;
        List<Replicate> batch = [];
        foreach (var sample in samples)
        {
            var excess = sample.Richness / _problem.Richness - 1;
            batch.Add(new Replicate(Level, excess, Diversity.Shannon(sample)));
        }

        return batch;
    }

    // The excess is its richness over the target, less 1.
    private readonly record struct Replicate(double Level, double Excess, double Shannon);
}
