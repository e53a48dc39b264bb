namespace Untb.Models.Inference;

/// <summary>The number of samples that hold a neutral taxon of one total, from weighted simulated taxa.</summary>
internal sealed class OccupancyLaw
{
    private readonly SortedDictionary<int, double> _weights = [];
    private double _sum;
    private double _squares;

    /// <summary>The number of unweighted taxa that would be as precise (Kish's effective sample size).</summary>
    public double Peers => _squares > 0 ? _sum * _sum / _squares : 0;

    /// <summary>The chance that a neutral taxon is flagged. It is 0 if no occupancy is unlikely enough.</summary>
    public double ChanceOfFlag =>
        _weights.Where(each => Judge(each.Key).Flag != OccupancyClass.Within).Sum(each => each.Value) / _sum;

    public void Add(int occupied, double weight)
    {
        _weights[occupied] = _weights.GetValueOrDefault(occupied) + weight;
        _sum += weight;
        _squares += weight * weight;
    }

    public OccupancyVerdict Judge(int occupied)
    {
        double mean = 0;
        double asMany = 0;
        double asFew = 0;
        foreach (var (samples, weight) in _weights)
        {
            mean += samples * weight / _sum;
            asMany += samples >= occupied ? weight / _sum : 0;
            asFew += samples <= occupied ? weight / _sum : 0;
        }

        // The taxon counts as one of its peers.
        var pValue = Math.Min(1, 2 * (1 + Peers * Math.Min(asMany, asFew)) / (1 + Peers));
        return new OccupancyVerdict(mean, pValue, asMany < asFew ? OccupancyClass.Above : OccupancyClass.Below);
    }
}
