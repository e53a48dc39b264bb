using Untb.Runner.Censuses;

namespace Untb.Runner.Tests;

public class LineageTests : Sandbox
{
    private const string InOneColumn =
        "#OTU ID\tS1\tS2\ttaxonomy\nOTU1\t5\t1\tk__B; p__F; c__X\nOTU2\t3\t0\tk__B; p__F; c__Y\n"
        + "OTU3\t2\t7\tk__B; p__P; c__Z\nOTU4\t1\t4\tk__B; p__; c__\n";

    private const string ByRank =
        "OTU,S1,S2,Kingdom,Phylum,Class\nOTU1,5,1,B,F,X\nOTU2,3,0,B,F,Y\nOTU3,2,7,B,P,Z\nOTU4,1,4,B,NA,NA\n";

    private const string InBiom = """
        {"rows": [{"id": "OTU1", "metadata": {"taxonomy": ["k__B", "p__F", "c__X"]}},
                  {"id": "OTU2", "metadata": {"taxonomy": ["k__B", "p__F", "c__Y"]}},
                  {"id": "OTU3", "metadata": {"taxonomy": "k__B; p__P; c__Z"}},
                  {"id": "OTU4", "metadata": {"taxonomy": ["k__B"]}}],
         "columns": [{"id": "S1"}, {"id": "S2"}], "matrix_type": "dense", "data": [[5, 1], [3, 0], [2, 7], [1, 4]]}
        """;

    [Theory]
    [InlineData("genus", "Bacteria(100);Firmicutes(98);", "Bacteria; Firmicutes; unclassified")]
    [InlineData("phylum", "Root;Bacteria;Firmicutes;Bacilli", "Bacteria; Firmicutes")]
    [InlineData("kingdom", "d__Bacteria|p__Firmicutes", "d__Bacteria")]
    [InlineData("family", "k__Plantae; f__Fagaceae; g__Quercus", "k__Plantae; f__Fagaceae")]
    public void A_lineage_is_cut_by_its_prefixes_or_else_by_position(string rank, string lineage, string cut) =>
        Assert.Equal(cut, Lineage.DownTo(rank, lineage));

    [Theory]
    [InlineData(InOneColumn)]
    [InlineData(ByRank)]
    [InlineData(InBiom)]
    public void Taxa_are_merged_at_a_rank_and_none_is_lost(string census)
    {
        Write("census.txt", census);
        Run("untb: 1\ndata: census.txt\nanalyses: [sloan]").Succeeds();
        Assert.Equal("k__B; p__F; c__X", $"{Table("sloan_taxa").Rows.First()["lineage"]}");

        Run("untb: 1\ndata: census.txt\nprepare: [{merge_taxa: {rank: phylum}}]\nanalyses: [sloan]")
            .Succeeds("22% of the individuals have no phylum");
        Assert.Equal(
            ["k__B; p__F 9", "k__B; p__P 9", "k__B; unclassified 5"],
            Table("sloan_taxa").Rows.Select(row => $"{row["species"]} {row["individuals"]}")
        );
    }

    [Fact]
    public void A_census_without_lineages_is_refused() =>
        Run($"untb: 1\ndata: {Bci}\nprepare: [{{merge_taxa: {{rank: genus}}}}]").IsRefused("have no lineages");

    [Fact]
    public void The_binomial_model_has_the_R_squared_of_its_closed_form()
    {
        Run($"untb: 1\ndata: {Bci}\nanalyses: {{sloan: {{neutral_tables: 0}}}}").Succeeds();
        var depth = Column("sloan", "mean_depth")[0];
        var frequencies = Column("sloan_taxa", "frequency");
        var predicted = Column("sloan_taxa", "share").Select(share => 1 - Math.Pow(1 - share, depth));
        var residual = frequencies.Zip(predicted, (found, expected) => Math.Pow(found - expected, 2)).Sum();
        var total = frequencies.Sum(found => Math.Pow(found - frequencies.Average(), 2));
        Assert.Equal(1 - residual / total, Column("sloan", "binomial_r_squared")[0], 1e-9);
    }
}
