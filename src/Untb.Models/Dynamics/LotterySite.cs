namespace Untb.Models.Dynamics;

/// <summary>
/// Moves one site of the lottery model through time, which is counted in deaths since the first census. The last
/// generation before each stop is run death by death, and what comes before it in leaps.
/// </summary>
internal sealed class LotterySite
{
    // With a greater k, one newcomer can change the mean fecundity too fast for a leap.
    private const double GreatestKToLeap = 1;

    // The storage effect of averaged epochs is right to first order in k.
    private const double GreatestKToAverage = 0.25;

    // The greatest variance that averaged epochs may add to a species' ln abundance.
    private const double MostVariance = 0.1;

    // Averaged epochs take at most the time that is left over this, so that the latest ones are told apart.
    private const int PeriodsToForget = 10;

    // A leap costs about as much as so many deaths for each species.
    private const int DeathsWorthALeap = 2;

    // Longer than any run, and short enough for two of them to fit into a long.
    private const double LongestEpoch = 4e18;

    private readonly Lottery _model;
    private readonly Residents _residents;
    private readonly Fecundities _fecundities;
    private readonly MoranProcess _events;
    private readonly LotteryLeap _leap;
    private readonly double _epochLength;
    private long _now;
    private long _nextEpoch;
    private long _nextRedraw;

    /// <param name="model">The parameters.</param>
    /// <param name="residents">The community.</param>
    /// <param name="fecundities">Its species' fecundities, which stay as they are if they are lasting.</param>
    /// <param name="start">The time now.</param>
    public LotterySite(Lottery model, Residents residents, Fecundities fecundities, long start)
    {
        (_model, _residents, _fecundities, _now) = (model, residents, fecundities, start);
        _events = new MoranProcess(residents, model.Size, model.M) { LogFecundity = fecundities.LogOf };
        _leap = new LotteryLeap(residents, fecundities, model.Size, model.M);
        _epochLength = Math.Clamp(model.Redraw * model.Size, 1, LongestEpoch);
        _nextEpoch = (long)Math.Floor(start / _epochLength);
        _nextRedraw = model.IsLasting ? long.MaxValue : start;
    }

    public static bool CanLeap(Lottery model) => model.K <= GreatestKToLeap && model.Size >= LotteryLeap.LeastFamilies;

    public static bool CanAverage(Lottery model) => CanLeap(model) && model.K <= GreatestKToAverage;

    public void Advance(long deaths, CancellationToken cancellation)
    {
        var stop = _now + deaths;
        var endOfLeaps = CanLeap(_model) ? stop - _model.Size : _now;
        while (_now < stop)
        {
            cancellation.ThrowIfCancellationRequested();
            if (_now >= _nextRedraw)
            {
                Redraw(EpochsToAverage(endOfLeaps - _now));
            }

            if (_now < endOfLeaps)
            {
                Leap(Math.Min(endOfLeaps, _nextRedraw) - _now, cancellation);
            }
            else
            {
                RunEvents(Math.Min(stop, _nextRedraw) - _now, cancellation);
            }
        }
    }

    // It depends on the parameters and the time alone, so every site averages the same epochs.
    private long EpochsToAverage(long deathsToLeap)
    {
        if (!CanAverage(_model))
        {
            return 1;
        }

        var epoch = _epochLength / _model.Size;
        var generations = Math.Min(MostVariance / (_model.K * epoch), LotteryLeap.MostReplaced / _model.M);
        var deaths = Math.Min(generations * _model.Size, (double)deathsToLeap / PeriodsToForget);
        return Math.Max(1, (long)(deaths / _epochLength));
    }

    private void Redraw(long epochs)
    {
        _fecundities.Redraw(_nextEpoch, epochs);
        _nextEpoch += epochs;
        _nextRedraw = (long)Math.Round(_nextEpoch * _epochLength, MidpointRounding.AwayFromZero);
    }

    private void Leap(long most, CancellationToken cancellation)
    {
        // Equal leaps, so that no short one is left over at the end.
        var leaps = Math.Ceiling(most / Math.Max(1, _leap.Prepare() * _model.Size));
        var deaths = (long)Math.Ceiling(most / leaps);
        var worthwhile = (long)DeathsWorthALeap * _residents.Present.Length;
        if (deaths < worthwhile && _fecundities.HiddenVariance == 0)
        {
            RunEvents(Math.Min(most, worthwhile), cancellation);
            return;
        }

        _leap.Take(deaths);
        _now += deaths;
    }

    private void RunEvents(long deaths, CancellationToken cancellation)
    {
        _events.Advance(deaths, cancellation);
        _now += deaths;
    }
}
