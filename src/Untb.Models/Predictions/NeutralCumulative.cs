namespace Untb.Models.Predictions;

/// <summary>The share of a neutral sample's species that are expected at or below each abundance.</summary>
internal sealed class NeutralCumulative(NeutralPrediction prediction)
{
    private readonly double _richness = prediction.Richness();

    // The species expected up to each abundance asked about so far, from which the next sum sets out.
    private readonly SortedList<long, double> _upTo = new() { [0] = 0 };

    public double At(double abundance)
    {
        if (abundance >= prediction.Size)
        {
            return 1;
        }

        var greatest = (long)abundance;
        var (known, species) = _upTo.Last(each => each.Key <= greatest);
        _upTo[greatest] = species + NeutralPrediction.Sum(prediction.InSample, known + 1, greatest);
        return Math.Min(1, _upTo[greatest] / _richness);
    }
}
