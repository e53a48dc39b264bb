using MathNet.Numerics.Distributions;

namespace Untb.Models.Inference;

/// <summary>How one species changed from one census to the next, against drift.</summary>
/// <param name="Species">Its position in the censuses.</param>
/// <param name="From">The earlier census.</param>
/// <param name="To">The later one.</param>
/// <param name="Expected">The later count, had it kept its share of the community.</param>
/// <param name="SquaredChange">Scaled so that under drift its mean is about the species' mean count.</param>
/// <param name="Deviate">The normal deviate that is as unlikely, with the sign of the change.</param>
/// <param name="PValue">Two-sided, and no less than 1e-14.</param>
internal readonly record struct SpeciesChange(
    int Species,
    int From,
    int To,
    double Expected,
    double SquaredChange,
    double Deviate,
    double PValue
)
{
    private const double LeastPValue = 1e-14;

    /// <param name="interval">Two successive censuses.</param>
    /// <param name="known">The law that tagged individuals give; null to take the fitted one.</param>
    public static IEnumerable<SpeciesChange> In(CensusPair interval, SplitLaw? known)
    {
        var law = known ?? interval.FittedLaw;
        var pValues = interval.Totals.Distinct().ToDictionary(total => total, each => law.TwoSidedPValues((long)each));
        var share = interval.Share;
        foreach (var (index, species) in interval.Species.Index())
        {
            var (total, later) = (interval.Totals[index], interval.Later[index]);
            var change = interval.Change(index) / Math.Sqrt(interval.Freedom(index));

            // With few events an even total can hardly change at all, which would make any change look vast.
            var dispersion = Math.Max(law.DispersionAt((long)total), Math.Min(1, law.Dispersion));
            var squared = change * change / (total * share * (1 - share) * dispersion);

            // The count that would be as far out if the censuses' sizes were free, as they are in the law.
            var freed = Math.Clamp(later + Math.Truncate(change - interval.Change(index)), 0, total);
            var expected = (total - later) * share / (1 - share);
            var pValue = Math.Max(LeastPValue, pValues[total]((long)freed));
            pValue = known is null ? Studentised(pValue, interval.Without(index)) : pValue;

            // Beyond the least p-value, the plain residual still orders the species.
            var deviate = Math.Abs(Normal.InvCDF(0, 1, pValue / 2));
            deviate = Math.Sign(change) * (pValue > LeastPValue ? deviate : Math.Max(deviate, Math.Sqrt(squared)));
            yield return new(species, interval.From, interval.To, expected, squared * total / 2, deviate, pValue);
        }
    }

    // A large change raises the fitted dispersion and so hides itself, and few species fit it badly. So, as for the
    // residuals of a regression, it is judged by the other species' dispersion and by Student's t.
    private static double Studentised(double pValue, (double Dispersion, double Weight) others)
    {
        var deviate = Normal.InvCDF(0, 1, pValue / 2) / Math.Sqrt(Math.Max(1e-6, others.Dispersion));
        return Math.Clamp(2 * StudentT.CDF(0, 1, Math.Max(1e-3, others.Weight), deviate), LeastPValue, 1);
    }
}
