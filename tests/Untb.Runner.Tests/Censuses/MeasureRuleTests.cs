namespace Untb.Runner.Tests;

public class MeasureRuleTests : Sandbox
{
    [Theory]
    [InlineData("Relative.Cover")]
    [InlineData("cover_estimate")]
    [InlineData("DryBiomass")]
    public void A_measure_among_other_words_is_the_amount(string name)
    {
        var path = Write("a.csv", $"plot,species,{name}\nA,x,0.25\nA,y,0.5\nA,x,0.1\nB,x,0.7\nB,x,0.2\nB,y,0.3\n");
        Untb("summary", path).IsRefused($"column {name} holds 0.25");
    }

    [Theory]
    [InlineData("plot,species,canopy_cover\nA,x,0.2\nA,y,0.2\nA,x,0.2\nB,x,0.7\nB,x,0.7\nB,y,0.7\n")]
    [InlineData("plot,species,wood_density\nA,x,0.2\nA,y,0.7\nA,x,0.2\nB,x,0.2\nB,x,0.2\nB,y,0.7\n")]
    [InlineData("tag,species,canopy_cover\n1,x,0.2\n2,y,0.3\n3,x,0.1\n4,x,0.7\n5,x,0.5\n6,y,0.9\n")]
    [InlineData("species,count,canopy_cover\nash,5,0.2\noak,1,0.3\n")]
    public void A_covariate_is_not(string text) => Untb("summary", Write("a.csv", text)).Succeeds("J = 6, S = 2");
}
