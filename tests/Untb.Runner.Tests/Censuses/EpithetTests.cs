namespace Untb.Runner.Tests;

/// <summary>Some epithets are also the names of summaries: "media" is the Spanish for a mean.</summary>
public class EpithetTests : Sandbox
{
    private const string Others = "species,count\nFestuca rubra,40\nPoa annua,5\nCarex flacca,1\n";

    [Theory]
    [InlineData("Stellaria media")]
    [InlineData("Plantago media")]
    [InlineData("Panicum maximum")]
    [InlineData("Glycine max")]
    [InlineData("Boloria dia")]
    [InlineData("Briza_media")]
    [InlineData("Calystegia media")]
    public void A_species_with_such_an_epithet_is_counted_among_others_and_offered_first_at_the_end(string name)
    {
        Untb("summary", Write("meadow.csv", $"{Others}{name},22\nBellis perennis,2\n")).Succeeds("J = 70, S = 5");
        var last = Write("meadow.csv", $"{Others}{name},22\n");
        Untb("summary", last).IsRefused("1. J = 68, S = 4");
        Untb("inspect", last, "--count", "count").Succeeds("J = 68, S = 4", $"caution: The row {name} was counted");
    }

    [Theory]
    [InlineData("Media")]
    [InlineData("Altura media")]
    [InlineData("Distancia media")]
    [InlineData("Salinità media")]
    [InlineData("Portata max")]
    [InlineData("Canopy max")]
    public void A_summary_is_not_counted_as_a_species(string name)
    {
        var outcome = Untb("summary", Write("meadow.csv", $"{Others}{name},22\n"));
        Assert.Contains("J = 46, S = 3", outcome.Errors);
    }
}
