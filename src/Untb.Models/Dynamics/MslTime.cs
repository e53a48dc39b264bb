namespace Untb.Models.Dynamics;

/// <summary>The time scales of a multispecies logistic system.</summary>
internal static class MslTime
{
    /// <summary>Ten times the events that a species takes to wander over the whole range of abundances.</summary>
    public static double BurnInEvents(double individuals, int species) =>
        10 * individuals * Math.Min(8.0 / species, 1) * individuals;

    /// <summary>The share of species lost a year, a year being J/2 events (Dewdney 2000).</summary>
    public static double Turnover(int extinctions, long cycles, int individuals, int species)
    {
        var years = cycles * MslSystem.CycleEvents / (individuals / 2.0);
        return extinctions / years / species;
    }
}
