namespace Untb.Runner.Tests;

/// <summary>Samples are never merged unasked, and a sum that was asked for is named beside the answer.</summary>
public class SampleKeyTests : Sandbox
{
    private const string Wide = "plot,year,Poa annua,Carex nigra/A,2019,3,1/B,2019,0,2/A,2020,5,4";
    private const string Long = "year,plot,species,n/2019,A,a,3/2019,B,b,2/2020,A,a,5";
    private const string Periods = "plot,period,species,n/A,wet,a,3/A,dry,a,2/A,wet,b,5/A,dry,b,1";
    private const string Matrix = "species,year,north,south/a,2019,3,1/b,2019,0,2/a,2020,5,4/c,2020,7,0";

    [Theory]
    [InlineData(Wide, "", "A 2019", "B 2019", "A 2020")]
    [InlineData(Wide, "--site plot", "A", "B")]
    [InlineData("plot,Poa annua,Carex nigra/A,3,1/B,0,2/A,5,4", "", "A", "B", "A (2)")]
    [InlineData("plot,side,Poa annua,Carex nigra/A,in,3,1/B,in,0,2/A,out,5,4", "", "A in", "B in", "A out")]
    [InlineData("plot,year,Poa annua,Carex nigra/A,2019,3,1/B,2020,0,2", "", "A", "B")]
    [InlineData("species,P1,P2,P1/a,3,1,0/b,0,2,5", "", "P1", "P2", "P1 (2)")]
    [InlineData("species,s1,S1/a,3,1/b,0,2", "", "s1", "S1")]
    [InlineData("Ponds,June,/#OTU ID,up,down/OTU_1,6,10/OTU_2,0,9", "", "up", "down")]
    [InlineData("otu,up,down,tax/OTU_1,6,1,A;B;12/OTU_2,0,9,A;B;c/OTU_3,1,4,A;d;e", "", "up", "down")]
    [InlineData(Long, "", "A 2019", "B 2019", "A 2020")]
    [InlineData(Long, "--keep year", "A", "B")]
    [InlineData(Long, "--where year=2019", "A", "B")]
    [InlineData("kausi,species,n/2019,a,3/2019,b,2/2021,a,5", "", "2019", "2021")]
    [InlineData("sampling_event_id,species,n/x,a,3/x,b,2/y,c,5", "", "x", "y")]
    [InlineData("when,species,n/1.6.2020,a,3/1.6.2020,b,2/8.6.2020,a,5", "", "1.6.2020", "8.6.2020")]
    [InlineData("date,plot,sp,dbh/2020-06-01,A,a,31/2020-06-02,A,a,12/2020-06-02,B,b,20", "", "A", "B")]
    public void Samples_are_named_by_what_tells_them_apart(string table, string flags, params string[] names)
    {
        var rows = Untb(["summary", Table(table), "--format", "json", .. Words(flags)]).Succeeds().Json.AsArray();
        Assert.Equal(names, rows.Select(row => $"{row!["sample"]}"));
    }

    [Theory]
    [InlineData(Wide, "--pool", "year")]
    [InlineData(Wide, "--site plot", "year")]
    [InlineData(Wide, "--pool --ignore year", "year")]
    [InlineData(Long, "--pool", "year")]
    [InlineData(Long, "--site plot", "year")]
    [InlineData(Long, "--site plot,year --pool", "year")]
    [InlineData(Matrix, "--pool", "year")]
    [InlineData(Periods, "--site plot", "period")]
    [InlineData("date,sp,dbh/2001-06-01,a,31/2011-06-02,a,12/2011-06-02,b,20", "", "date")]
    public void A_column_that_is_summed_over_is_named_until_it_is_kept(string table, string flags, string column)
    {
        var caution = Assert.Single(Cautions(table, flags));
        Assert.StartsWith($"The column {column} (", caution);
        Assert.Contains($"--keep {column}", caution);
        Assert.Empty(Cautions(table, $"{flags} --keep {column}"));
    }

    [Theory]
    [InlineData(Wide, "")]
    [InlineData(Long, "")]
    [InlineData(Long, "--pool --where year=2019")]
    public void Samples_that_are_apart_need_no_caution(string table, string flags) =>
        Assert.Empty(Cautions(table, flags));

    [Theory]
    [InlineData(Matrix, "--where year=2019")]
    [InlineData("sp,dbh,planted/a,31,1950/a,12,1987/b,20,1987", "column planted holds years", "--keep planted")]
    [InlineData(Periods, "1. J = 11, S = 2, 2 samples", "--site plot,period", "--keep period")]
    [InlineData("tag,sp,census/1,a,1/2,a,1/3,b,1/1,a,2/2,a,2", "the same individuals", "1. J = 3, S = 2")]
    public void What_cannot_be_kept_apart_is_asked(string table, params string[] mentions) =>
        Untb("summary", Table(table)).IsRefused(mentions);

    [Fact]
    public void A_second_year_is_found_in_the_middle_of_a_long_file()
    {
        var rows = Enumerable.Range(0, 9000).Select(row => $"{(row == 5000 ? 2020 : 2019)},A,s{row},{row % 17 + 1}");
        Untb("summary", Table($"year,plot,species,n/{string.Join('/', rows)}")).Succeeds("2 samples");
    }

    private static string[] Words(string flags) => flags.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private string Table(string rows) => Write("a.csv", rows.Replace('/', '\n'));

    private List<string> Cautions(string table, string flags)
    {
        var inquiry = Untb(["inspect", Table(table), "--format", "json", .. Words(flags)]).Succeeds().Json;
        Assert.True((bool)inquiry["sure"]!);
        return [.. inquiry["readings"]![0]!["cautions"]!.AsArray().Select(caution => $"{caution}")];
    }
}
