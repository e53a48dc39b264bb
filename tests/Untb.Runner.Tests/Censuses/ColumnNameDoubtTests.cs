namespace Untb.Runner.Tests;

public class ColumnNameDoubtTests : Sandbox
{
    [Fact]
    public void A_binomial_that_does_not_end_as_Latin_does_is_kept_by_the_first_offer()
    {
        const string Names = "site,Zoothoe_warrong,Poa_annua,Carex_nigra,Festuca_rubra,Briza_minor";
        Untb("summary", Write("a.csv", $"{Names}\nA,0,3,1,0,2\nB,7,0,4,1,0\nC,2,9,0,0,1\n"))
            .IsRefused("1. J = 30, S = 5");
    }

    [Fact]
    public void Names_that_start_with_a_covariate_are_not_counted_in_silence()
    {
        const string Text = """
            site,ash,oak,Time.since.fire,Distance.to.creek
            A,0,3,7,10.5
            B,7,0,0,3.25
            C,2,9,4,88.1
            """;
        Untb("summary", Write("a.csv", Text)).IsRefused("Time.since.fire", "1. J = 21, S = 2");
    }

    [Fact]
    public void A_bird_may_start_with_one() =>
        Untb("summary", Write("a.csv", "site,Blue.tit,Long.tailed.tit,Song.thrush\nA,0,3,1\nB,7,0,5\nC,2,9,0\n"))
            .Succeeds("J = 27, S = 3");
}
