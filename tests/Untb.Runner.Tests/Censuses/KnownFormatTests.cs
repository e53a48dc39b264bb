namespace Untb.Runner.Tests;

/// <summary>Invented rows under the headers of real exports.</summary>
public class KnownFormatTests : Sandbox
{
    [Theory]
    [InlineData(
        "NEON",
        "domainID,plotID,taxonID,observerDistance,clusterSize\nD1,A,AMRO,40,3\nD1,A,BLJA,12,1\nD1,B,AMRO,9,2\n"
    )]
    [InlineData(
        "BioTIME",
        "ABUNDANCE,BIOMASS,ID_SPECIES,YEAR,valid_name\n5,0.4,901,1999,Acer rubrum\n1,2.5,77,1999,Ilex opaca\n"
    )]
    [InlineData(
        "FIA",
        "PLT_CN,SUBP,TREE,STATUSCD,SPCD\n9,1,1,1,316\n9,1,2,1,316\n9,2,1,1,316\n9,2,2,1,316\n8,1,1,1,316\n8,1,2,1,802\n"
    )]
    [InlineData(
        "Breeding Bird",
        "StateNum,Route,Year,AOU,Count10,StopTotal,SpeciesTotal\n2,1,2019,7610,2,3,5\n2,1,2019,4770,1,1,1\n"
    )]
    [InlineData("by stop", "StateNum,Route,Year,AOU,Stop1,Stop2\n2,1,2019,7610,2,3\n2,1,2019,4770,0,1\n")]
    [InlineData(
        "eBird",
        "Submission ID,Scientific Name,Taxonomic Order,Count\nS1,Turdus merula,27001,5\nS1,Pica pica,20877,1\n"
    )]
    [InlineData(
        "Darwin Core",
        "occurrenceStatus,scientificName,individualCount\n"
            + "present,Pica pica,5\nabsent,Sitta europaea,\npresent,Parus major,1\n"
    )]
    [InlineData(
        "Bracken",
        "name\ttaxonomy_id\tkraken_assigned_reads\tnew_est_reads\n"
            + "Escherichia coli\t562\t3\t5\nBacillus cereus\t1396\t1\t1\n"
    )]
    [InlineData(
        "Kraken",
        "100.00\t6\t0\tG\t561\tEscherichia\n"
            + "83.33\t5\t5\tS\t562\t  Escherichia coli\n16.67\t1\t1\tS\t564\t  Escherichia fergusonii\n"
    )]
    [InlineData("DADA2", ",ACGTACGTACGTACGTACGTAC,TTGTACGTACGTACGTACGTAC\nF3,2,0\nF4,3,1\n")]
    [InlineData("mothur", "Representative_Sequence\ttotal\tforest\tpasture\nU1\t5\t2\t3\nU2\t1\t0\t1\n")]
    [InlineData("compressed", "Representative_Sequence\ttotal\tforest\tpasture\nU1\t5\t1,2\t2,3\nU2\t1\t2,1\n")]
    [InlineData("vector", ",x\n1,5\n2,1\n3,0\n")]
    public void A_format_is_told_by_its_header(string format, string text) =>
        Untb("summary", Write("a.txt", text)).Succeeds(format, "J = 6, S = 2");

    [Theory]
    [InlineData("treeID,sp,dbh,status\n1,acru,12,A\n2,acru,,D\n3,ilop,30,A\n", "--where 'status!=D'", "J = 2, S = 2")]
    [InlineData(
        "Submission ID,Scientific Name,Taxonomic Order,Count\nS1,Pica pica,1,X\nS1,Parus major,2,4\n",
        "--where 'Count!=X'",
        "J = 4"
    )]
    [InlineData(
        "scientificName,individualCount\nPica pica,5\nParus major,\n",
        "--blank one",
        "J = 6, S = 2",
        "--blank zero"
    )]
    [InlineData("Number,Species,DBH\n512,a,10\n77,a,31\n90,b,12\n431,a,18\n", "1. J = 4, S = 2")]
    [InlineData("species,a,b,c,top\nx,9,4,1,9\ny,0,7,2,7\nz,1,1,5,5\n", "greatest", "1. J = 30, S = 3")]
    [InlineData("Individuals per species,Number of species\n1,5\n2,2\n7,1\n", "1. J = 16, S = 8")]
    public void What_only_the_user_can_decide_is_asked(string text, params string[] mentions) =>
        Untb("summary", Write("a.csv", text)).IsRefused(mentions);

    [Theory]
    [InlineData("plot=008", "J = 3")]
    [InlineData("plot=8", "J = 4")]
    [InlineData("plot=1.10", "J = 5")]
    [InlineData("plot>=8", "J = 7")]
    public void Where_compares_labels_as_text(string condition, string total) =>
        Untb("summary", Write("a.csv", "plot,species,n\n008,a,3\n8,a,4\n1.10,a,5\n1.1,a,6\n"), "--where", condition)
            .Succeeds($"{total},");
}
