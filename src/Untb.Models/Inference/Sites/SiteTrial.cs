using Untb.Models.Dynamics;
using Untb.Models.Likelihood;
using Untb.Models.Randomness;

namespace Untb.Models.Inference;

/// <summary>How the methods for several samples fare on one simulated table, whose truth is known.</summary>
/// <param name="Richness">The table's species.</param>
/// <param name="SloanNm">The conventional estimate of I.</param>
/// <param name="SloanRSquared">Its R².</param>
/// <param name="Fit">The likelihood's, with intervals.</param>
/// <param name="Test">The test of the whole table.</param>
/// <param name="Band">The taxa outside Sloan's band.</param>
/// <param name="Flags">Those that <see cref="OccupancyTest"/> flags.</param>
internal sealed record SiteTrial(
    int Richness,
    double SloanNm,
    double SloanRSquared,
    MultiSampleFit Fit,
    SiteTestResult Test,
    SiteTrial.Rates Band,
    SiteTrial.Rates Flags
)
{
    /// <summary>
    /// A taxon with fewer individuals for each sample hardly can be flagged, and is not counted in power.
    /// </summary>
    public const double CommonFrom = 1;

    /// <summary>Null if the table has no estimate.</summary>
    public static SiteTrial? Run(
        HabitatLandscape landscape,
        double immigrants,
        IReadOnlyList<int> sizes,
        int bootstrap,
        RandomSource random
    )
    {
        var (table, responds) = landscape.Sample([.. sizes.Select(_ => immigrants)], sizes, random.Fork(0));
        if (!MultiSample.HasEstimate(table))
        {
            return null;
        }

        var fit = MultiSample.FitShared(table);
        var test = SiteTest.Run(table, fit, bootstrap, random.Fork(1));
        var occupancy = new OccupancyTest(sizes, OccupancyTest.FitFor(table, fit), bootstrap, random.Fork(2));
        var taxa = SloanTaxon.In(table);
        var sloan = new Sloan(sizes.Count, 1 / sizes.Average());
        var nm = sloan.FitNm(taxa);

        var found = Enumerable.Range(0, table.SpeciesCount).Where(species => table.Total(species) > 0).ToList();
        var neutral = found.FindAll(species => !responds[species]);
        var selected = found.FindAll(species => responds[species] && table.Total(species) >= CommonFrom * sizes.Count);
        Rates RatesOf(Func<int, OccupancyClass> classify)
        {
            double Share(List<int> some) =>
                (double)some.Count(each => classify(each) != OccupancyClass.Within) / some.Count;
            return new Rates(Share(neutral), Share(selected));
        }

        var band = double.IsNaN(nm) ? new Rates(nm, nm) : RatesOf(species => sloan.Classify(taxa[species], nm));
        var flags = RatesOf(species => occupancy.Judge(table.Total(species), table.Occurrences(species).Count).Flag);
        var rSquared = double.IsNaN(nm) ? nm : sloan.RSquared(taxa, nm);
        return new SiteTrial(table.Richness, nm, rSquared, fit, test, band, flags);
    }

    /// <summary>The shares of neutral taxa, and of common selected ones, that are picked out; NaN of none.</summary>
    public readonly record struct Rates(double FalseAlarms, double Power);
}
