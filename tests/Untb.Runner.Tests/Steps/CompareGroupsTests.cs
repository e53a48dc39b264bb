using Untb.Models.Dynamics;
using Untb.Models.Randomness;

namespace Untb.Runner.Tests;

public class CompareGroupsTests : Sandbox
{
    [Fact]
    public void A_tenfold_I_is_found_and_each_group_is_fitted_as_if_alone()
    {
        Write("census.csv", Census(sites: 6, secondImmigrants: 100));
        Run("untb: 1\ndata: {file: census.csv, by: soil}\nanalyses: [multi_sample]\ntests: [compare_groups]")
            .Succeeds("Immigration differs between the 2 groups", "No difference in diversity was found");
        Assert.Equal(Column("multi_sample", "immigrants_hat"), Column("compare_groups_fits", "immigrants_hat"), Near);

        // Only 2 of the 924 ways to choose 6 of 12 sites keep the groups apart.
        Assert.Equal(2.0 / 924, Column("compare_groups", "least_p_value")[0], 1e-9);
    }

    [Fact]
    public void Three_sites_a_group_cannot_reach_alpha() =>
        Untb("compare", Write("census.csv", Census(sites: 3, secondImmigrants: 100)), "--by", "soil")
            .Succeeds("too few sites to show a difference in immigration: no p-value could be below 0.1");

    [Fact]
    public void Pooled_groups_cannot_be_compared() =>
        Untb("compare", Write("census.csv", Census(sites: 3, secondImmigrants: 10)), "--by", "soil", "--pool")
            .Succeeds("The groups cannot be compared", "too few sites");

    [Fact]
    public void Years_of_one_plot_are_not_taken_for_sites()
    {
        var census = Write("census.csv", "plot,year,species,count\nA,2001,ash,3\nA,2002,oak,4\nB,2001,ash,6\n");
        Untb("compare", census, "--metadata", Write("plots.csv", "plot,soil\nA,dry\nB,wet\n"), "--by", "soil")
            .IsRefused("several samples, by year");
    }

    [Fact]
    public void It_needs_groups() =>
        Run($"untb: 1\ndata: {Bci}\ntests: [compare_groups]").IsRefused("name their column with by");

    private static bool Near(double one, double other) => Math.Abs(one / other - 1) < 1e-6;

    private static string Census(int sites, double secondImmigrants)
    {
        var immigrants = Enumerable.Range(0, 2 * sites).Select(site => site < sites ? 10 : secondImmigrants).ToList();
        var table = MultiSampleSampler.Sample(10, immigrants, immigrants.ConvertAll(_ => 150), new RandomSource(1));
        string Plot(int site) => $"{(site < sites ? "dry" : "wet")},P{site}";
        var lines = Enumerable.Range(0, table.SpeciesCount).SelectMany(species =>
            table.Occurrences(species).Select(at => $"{Plot(at.Sample)},sp{species},{at.Count}")
        );
        return string.Join('\n', lines.Prepend("soil,plot,species,count"));
    }
}
