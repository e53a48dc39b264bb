namespace Untb.Runner.Tests;

public class VialSampleKeyTests : Sandbox
{
    [Fact]
    public void Samples_of_one_species_each_are_cautioned_until_they_are_named()
    {
        var rows = Enumerable.Range(0, 12).Select(row => $"P{row / 4},v{row},sp{row % 4},{row * row + 1}\n");
        var path = Write("a.csv", $"plot,sampleID,species,count\n{string.Concat(rows)}");
        Untb("inspect", path).Succeeds("12 hold a single species", "column sampleID", "--site plot");
        Assert.DoesNotContain("single species", Untb("inspect", path, "--site", "plot").Succeeds().Output);
    }

    [Fact]
    public void The_dates_of_a_laboratory_do_not_tell_samples_apart()
    {
        const string Text = """
            domainID,plotID,collectDate,identifiedDate,taxonID,individualCount
            D1,P1,2014-06-10,2014-10-01,AAA,3
            D1,P1,2014-06-10,2014-10-02,AAA,1
            D1,P1,2014-06-24,2014-10-02,AAA,7
            """;
        Untb("summary", Write("a.csv", Text)).Succeeds("2 samples, J = 11");
    }

    [Fact]
    public void Rows_without_a_species_say_how_many_they_hold() =>
        Untb("summary", Write("a.csv", "plot,species,count\nA,x,3\nA,,7\nB,x,1\nB,y,2\nB,,5\n"))
            .Succeeds("2 such rows, with 12 individuals");
}
