using Untb.Runner.Censuses;
using Untb.Runner.Settings;

namespace Untb.Runner.Tests;

/// <summary>Values that are not counts of individuals are refused, or cautioned against.</summary>
public class ValueRuleTests : Sandbox
{
    private const string DarwinCore = "scientificName,organismQuantity,organismQuantityType";

    private static readonly Dictionary<string, string> Examples = new()
    {
        ["a unit that is not individuals"] = $"{DarwinCore}\nPoa annua,3,individuals per m2\n",
        ["a column named as a measure"] = "species,cover\na,31\nb,2\n",
        ["rows counted beside cover scores"] = "species,bb\na,+\nb,r\nc,2a\nd,3\n",
        ["presences in several samples"] = $"species,P1,P2\n{Rows(6, _ => "1,1")}",
        ["a list of presences"] = $"species,n\n{Rows(12, _ => "1")}",
        ["a common factor"] = "species,n\na,40\nb,400\nc,80\nd,40\ne,120\n",
        ["percentages"] = "species,P1,P2,P3\na,97,0,41\nb,3,77,58\nc,0,23,1\n",
        ["a short scale"] = $"species,n\n{Rows(50, row => $"{row * 3 % 5 + 1}")}",
        ["estimates in fives"] = $"species,n\nrare,1\n{Rows(10, row => $"{row * 7 % 10 * 5 + 10}")}",
    };

    public static TheoryData<string> Rules => [.. ValueChecks.Rules.Select(rule => rule.Name)];

    [Theory]
    [MemberData(nameof(Rules))]
    public void Each_rule_speaks_of_its_example_until_the_user_says_that_it_is_counted(string name)
    {
        var reader = new CensusReader(Write("a.csv", Examples[name]), "a.csv");
        var plain = reader.Inquire(Options.Empty);
        Assert.Contains(name, plain.Findings!.Rules);
        Assert.Equal(!ValueChecks.Rules.Single(rule => rule.Name == name).IsFirm, plain.IsSure);

        var insisted = Options.Empty.With(CensusKeys.Species, ["1"]);
        var census = Assert.Single(reader.Inquire(insisted).Readings).Census;
        Assert.Contains("--counted", Assert.Single(census.Cautions));
        Assert.Empty(census.Warnings);

        var counted = reader.Inquire(Options.Empty.With(CensusKeys.Counted, true));
        Assert.Empty(Assert.Single(counted.Readings).Census.Cautions);
    }

    [Theory]
    [InlineData("species,n\na,40\nb,80\n")]
    [InlineData("species,n\na,2\nb,4\nc,2\nd,6\ne,12\n")]
    [InlineData("species,P1,P2\na,1,1\nb,0,1\n")]
    [InlineData("species,value\na,31\nb,2\n")]
    [InlineData($"{DarwinCore}\nPoa annua,3,number of individuals\n")]
    [InlineData($"{DarwinCore}\nPoa annua,3,DNA sequence reads\n")]
    public void What_may_well_be_counts_has_no_caution(string text) =>
        Assert.Empty(CensusReader.Read(Write("a.csv", text), "a.csv", Options.Empty).Cautions);

    [Fact]
    public void Measured_trees_are_individuals_even_if_no_species_repeats() =>
        What_may_well_be_counts_has_no_caution($"species,dbh\n{Rows(12, row => $"{row * 7 % 11}.5")}");

    [Fact]
    public void The_trees_of_Barro_Colorado_have_no_caution() =>
        Assert.Empty(CensusReader.Read(Repository.PathOf("experiments/data/bci.csv"), "bci", Options.Empty).Cautions);

    [Fact]
    public void An_exact_census_is_cautioned_by_its_samples_even_when_they_are_pooled()
    {
        var path = Write(
            "a.json",
            """
            {"untb_census": 1, "samples": ["a", "b"], "cell_sample": [1,1,1,1,1,1,2,2,2,2,2,2],
             "cell_species": [1,2,3,4,5,6,1,2,3,4,5,7], "cell_amount": [1,1,1,1,1,1,1,1,1,1,1,1]}
            """
        );
        Untb("inspect", path, "--pool").Succeeds("caution: No species has more than 1");
        Assert.DoesNotContain("caution", Untb("inspect", path, "--counted").Succeeds().Output);
    }

    [Fact]
    public void A_BIOM_table_is_cautioned_like_any_other()
    {
        var path = Write(
            "a.biom",
            """
            {"rows": [{"id": "x"}, {"id": "y"}, {"id": "z"}], "columns": [{"id": "a"}, {"id": "b"}],
             "matrix_type": "dense", "data": [[40, 80], [400, 0], [120, 40]]}
            """
        );
        Untb("inspect", path).Succeeds("caution: All the values are multiples of 40");
    }

    [Theory]
    [InlineData("scientificName,individualCount\nPica pica,5\nDiptera,9\nParus major,1\n", "Diptera")]
    [InlineData("scientificName,taxonRank,individualCount\nPica pica,SPECIES,6\nParus L.,GENUS,9\n", "GENUS")]
    public void Darwin_Core_asks_about_taxa_above_the_species(string text, string higher)
    {
        var path = Write("a.csv", text);
        Untb("summary", path).IsRefused($"!={higher}", "1. J = 6,");
        Untb("inspect", path, "--count", "individualCount").Succeeds("J = 15,", $"caution: The rows with {higher}");
    }

    private static string Rows(int count, Func<int, string> cells) =>
        string.Concat(Enumerable.Range(1, count).Select(row => $"sp{row},{cells(row)}\n"));
}
