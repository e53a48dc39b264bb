namespace Untb.Runner.Tests;

public class CensusTests : Sandbox
{
    [Theory]
    [InlineData("counts-no-final-newline.txt", 1)]
    [InlineData("species-count.csv", 1)]
    [InlineData("r-write-csv.csv", 3)]
    [InlineData("r-write-table.txt", 3)]
    [InlineData("long.csv", 3)]
    [InlineData("long-no-header.csv --site 1 --species 3 --count 4", 3)]
    [InlineData("stems.csv --where status=A --unique tag", 3)]
    [InlineData("stems.csv --where dbh>=100 --where stem=1", 3)]
    [InlineData("qiime.tsv", 3)]
    [InlineData("mothur.shared --where label=0.03", 3)]
    [InlineData("hdf5.biom", 3)]
    [InlineData("table.qza", 3)]
    [InlineData("tetame.txt", 3)]
    [InlineData("spreadsheet-export.csv", 3)]
    [InlineData("total-first-with-na.csv", 1)]
    [InlineData("covariates.csv --ignore Latitude,Depth", 3)]
    [InlineData("one-empty-site.csv", 4)]
    [InlineData("unlabelled-matrix.csv --layout site-rows", 3)]
    public void Every_shape_gives_the_same_community(string command, int samples)
    {
        Assert.Equal(
            samples,
            Example("summary", command, "--format", "json").Succeeds("J = 65, S = 6").Json.AsArray().Count
        );
        Example("summary", command, "--pool", "--format", "csv").Succeeds("\nall,65,6,2,");
    }

    [Theory]
    [InlineData("stems.csv", 0, "--where status=A", "--unique tag")]
    [InlineData("one-empty-site.csv", 0, "sample D is empty", "empty\n")]
    [InlineData("spreadsheet-export.csv", 0, "Windows-1252", "--encoding")]
    [InlineData("mothur.shared", 2, "0.03, 0.10", "--where label=")]
    [InlineData("covariates.csv", 0, "J = 65, S = 6", "warning", "Latitude:", "Depth:")]
    [InlineData("unlabelled-matrix.csv", 2, "--layout site-rows", "S = 6", "--layout species-rows", "S = 3")]
    [InlineData("long-no-header.csv", 2, "--species")]
    [InlineData("cover.csv", 2, "cover.csv:2:2", "12.5")]
    [InlineData("cover.csv --model logistic_j", 0, "total = 16.68")]
    [InlineData("negative.csv --model logistic_j", 2, "negative.csv:3:2", "-3")]
    [InlineData("stems.csv --where status=X", 2, "holds A, D")]
    [InlineData("long.csv --count cuont", 2, "did you mean 'count'")]
    public void Doubts_are_told_with_the_way_out(string command, int code, params string[] mentions) =>
        Example("fit", command).Exits(code, mentions);

    [Theory]
    [InlineData("39,9,10,1\n", "J = 59, S = 4")]
    [InlineData("x\n1e+05\n12.0\n", "J = 100012, S = 2")]
    [InlineData("1,234\n39\n", "J = 1273, S = 2")]
    [InlineData("12,0\n5,0\n", "J = 17, S = 2")]
    [InlineData("Acer rubrum 39\nIlex 1\nCarya glabra 5\n", "J = 45, S = 3")]
    [InlineData("species\nAcer rubrum\nIlex opaca\nAcer rubrum\n", "J = 3, S = 2")]
    [InlineData("species;n\na;1.234\nb;12,0\n", "J = 1246, S = 2")]
    [InlineData("species\tn\na\t1 234\nb\t5\n", "J = 1239, S = 2")]
    [InlineData("sep=;\nArt;Anzahl\na;3\nb;4\n", "J = 7, S = 2")]
    [InlineData("Site:,North ridge\nYear:,2019\nspecies,count\na,3\nb,4\n", "J = 7, S = 2")]
    [InlineData("species,count\na,3\nA ,4\nb,1\n", "J = 8, S = 2", "differ only in case", "summed")]
    [InlineData("species,count\n5\" fern,3\nb,4\n7\" fern,1\n", "J = 8, S = 3")]
    [InlineData("genus,species,count\nQuercus,alba,3\nAbies,alba,4\n", "J = 7, S = 2")]
    [InlineData("\"\",\"species\",\"count\"\n\"1\",\"a\",3\n\"2\",\"b\",4\n", "J = 7, S = 2")]
    [InlineData("species,2019,2020\na,3,1\nb,4,0\n", "2 samples, J = 8, S = 2")]
    [InlineData("species,A,B\na,3,1\nb,4,0\n,7,1\n", "J = 8, S = 2", "1 totals row")]
    [InlineData("species,A,B\na,3,1\nb,4,0\nTutti,7,1\n", "sum of the others")]
    [InlineData("Species,No.\na,12\nb,7\nc,1\nd,3\n", "J = 23, S = 4")]
    [InlineData("No.,Species\n1,a\n2,b\n3,a\n", "J = 3, S = 2")]
    [InlineData("No.,Species,Count\n14,a,5\n3,b,1\n9,c,2\n", "J = 8, S = 3")]
    [InlineData("plot,acru,qual\n#REF!,3,1\nn/a,0,2\n", "2 samples, J = 6, S = 2")]
    [InlineData("species,count\na,3\n#4,4\nb,1\n", "J = 4", "starts with #")]
    [InlineData("species,A,B\na,3,1\nb,4\n", "only 2 of 3 cells")]
    [InlineData("species,count\na,3\nspecies,count\nb,4\n", "J = 7, S = 2", "1 repeated header")]
    [InlineData("plot,habitat,acru,qual\nA,wet,3,1\nB,dry,0,2\n", "2 samples, J = 6, S = 2", "column habitat")]
    public void Untidy_files_are_read_rightly(string text, params string[] mentions) =>
        Untb("summary", Write("a.csv", text)).Succeeds(mentions);

    [Theory]
    [InlineData("", "no data")]
    [InlineData("species,count\n", "no rows")]
    [InlineData("species,count\na,3\nb,4O\nc,1\n", "a.csv:3:2")]
    [InlineData("species,count\nAcer, red,3\nb,4\n", "a.csv:2: this row has 3 cells")]
    [InlineData("species,count\n\"a,3\nb,4\n", "a.csv:2: a quote opens")]
    [InlineData("species\tcount\na\t1.234\nb\t5\n", "could be 1.234 or 1234", "--decimal")]
    [InlineData("species,N,S,E\na,1,2,3\nb,4,5,7\n", "--count N", "--layout species-rows")]
    [InlineData("plot,species,wing\nA,a,12\nA,a,14\nA,a,13\nA,b,9\n", "--layout long", "--layout individuals")]
    [InlineData("thing,1,2,3\na,5,0,2\nb,1,1,0\n", "--header")]
    [InlineData(
        "PLOT,UTMKX,ACER_RUBRUM,ILEX_OPACA,CARYA_ALBA\n"
            + "A,540100,3,1,0\nB,540900,0,2,1\nC,540300,1,0,0\nD,540750,2,0,0\n",
        "1. J = 10, S = 3"
    )]
    [InlineData("species,count\na,9e11\n", "past the limit")]
    [InlineData("{\"format\": \"Biological Observation Matrix\"}", "not a whole BIOM table")]
    public void What_cannot_be_read_for_sure_is_refused(string text, params string[] mentions) =>
        Untb("summary", Write("a.csv", text)).IsRefused(mentions);

    [Fact]
    public void The_sheet_with_the_data_is_found_and_two_need_a_choice()
    {
        string[][] notes = [["Survey notes"], ["Counted in", "2019"]];
        string[][] counts = [["species", "count"], ["a", "3"], ["b", "4"], ["c", "1"]];
        File.WriteAllBytes(In("one.xlsx"), CensusWriter.Workbook(("Notes", notes), ("Trees", counts)));
        Untb("summary", In("one.xlsx")).Succeeds("sheet Trees", "J = 8");
        File.WriteAllBytes(In("two.xlsx"), CensusWriter.Workbook(("2019", counts), ("2020", [.. counts, ["d", "2"]])));
        Untb("summary", In("two.xlsx")).IsRefused("2019", "2020", "--sheet");
        Untb("summary", In("two.xlsx"), "--sheet", "2020").Succeeds("J = 10");
    }

    [Fact]
    public void A_gzip_file_that_is_cut_short_is_refused()
    {
        var packed = CensusWriter.Gzip(File.ReadAllBytes(Repository.PathOf("experiments/data/bci.csv")));
        File.WriteAllBytes(In("cut.csv.gz"), packed[..(packed.Length * 3 / 4)]);
        Child.Run(Root, [.. Child.Tool, "summary", "cut.csv.gz"]).IsRefused("cut short");
    }

    [Fact]
    public void Our_own_simulated_communities_read_back()
    {
        Run(Sweep, "--set", "analyses=[summary, abundances]").Succeeds();
        var rows = Untb("summary", In("results/spec/abundances.parquet"), "--format", "json")
            .Succeeds("40 samples")
            .Json.AsArray();
        Assert.Equal(Column("summary", "shannon"), rows.Select(row => (double)row!["shannon"]!));
    }

    private Outcome Example(string verb, string command, params string[] flags) =>
        Untb([verb, Fixture($"censuses/{command.Split(' ')[0]}"), .. command.Split(' ')[1..], .. flags]);
}
