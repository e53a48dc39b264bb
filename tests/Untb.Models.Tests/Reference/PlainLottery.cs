namespace Untb.Models.Tests.Reference;

/// <summary>The lottery, death by death, from a random sample of the pool.</summary>
internal static class PlainLottery
{
    /// <summary>The burn-in and the interval are in generations, and the first census falls on a redraw.</summary>
    public static (int[] First, int[] Second, int[] Third) Run(
        IReadOnlyList<double> shares,
        (int Size, double M, double K, double Redraw) model,
        long burnIn,
        double interval,
        Random random
    )
    {
        var plain = new PlainCommunity(shares, model.Size, random);
        var fecundities = plain.DrawFecundities(model.K);
        var epoch = double.IsFinite(model.Redraw) ? (long)Math.Round(model.Redraw * model.Size) : 0;
        var now = -burnIn * model.Size;
        void Advance(long deaths)
        {
            for (var stop = now + deaths; now < stop;)
            {
                var sinceRedraw = epoch == 0 ? 0 : (now % epoch + epoch) % epoch;
                if (epoch > 0 && sinceRedraw == 0)
                {
                    fecundities = plain.DrawFecundities(model.K);
                }

                var run = epoch == 0 ? stop - now : Math.Min(stop - now, epoch - sinceRedraw);
                plain.RunLottery(fecundities, model.M, run);
                now += run;
            }
        }

        Advance(-now);
        int[] Next()
        {
            Advance((long)Math.Round(interval * model.Size));
            return plain.Census();
        }

        return (plain.Census(), Next(), Next());
    }
}
