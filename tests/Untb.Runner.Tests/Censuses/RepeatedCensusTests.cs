namespace Untb.Runner.Tests;

/// <summary>`time` in each shape of table, and with the other keys.</summary>
public class RepeatedCensusTests : TimedSandbox
{
    private const string Long = "year,plot,species,n|2022,B,ash,5|2019,A,ash,3|2019,B,oak,2|2022,a,oak,4|2022,A,ash,2";
    private const string Expected = "B@2019=2 B@2022=5 A@2019=3 A@2022=6";

    [Theory]
    [InlineData(Long, "--time year")]
    [InlineData("n,plot,species,year|5,B,ash,2022|3,A,ash,2019|2,B,oak,2019|6,A,oak,2022|16,,,Total", "--time year")]
    [InlineData(Long, "--time 1 --site plot")]
    [InlineData("plot,year,ash,oak|B,2022,5,0|A,2019,3,0|B,2019,0,2|A,2022,2,4", "--time year")]
    [InlineData("plot,year,ash,oak|B,2022,5,0|A,2019,3,0|B,2019,0,2|A,2022,2,4|Total,,10,6", "--time year")]
    [InlineData("species,year,B,A|ash,2022,5,2|oak,2022,0,4|ash,2019,0,3|oak,2019,2,0", "--time year")]
    [InlineData("plot,species,2022,2019|B,ash,5,0|B,oak,0,2|A,ash,2,3|A,oak,4,0", "--time header")]
    [InlineData("plot,species,X2019,X2022,total|B,ash,0,5,5|B,oak,2,,2|A,ash,3,2,5|A,oak,0,4,4", "--time header")]
    public void Samples_come_site_by_site_in_the_order_of_time(string table, string flags) =>
        Assert.Equal(Expected, Samples(table, flags));

    [Theory]
    [InlineData("t,species,n|2,ash,5|1,ash,3|1,oak,1", "--time t")]
    [InlineData("t,ash,oak|2,5,0|1,3,1", "--time t")]
    [InlineData("name,2,1|ash,5,3|oak,0,1", "--time header")]
    [InlineData("header,sp|2,a|2,a|2,a|2,a|2,a|1,a|1,a|1,a|1,b", "--time header")]
    public void A_file_without_sites_is_one_site(string table, string flags) =>
        Assert.Equal("all@1=4 all@2=5", Samples(table, flags));

    [Theory]
    [InlineData("year,species,n|2019,ash,3|2020,ash,0|2023,ash,1")]
    [InlineData("year,species,n|2019,ash,3|2020,,|2023,ash,1")]
    [InlineData("year,ash,oak|2019,2,1|2020,0,0|2023,1,0")]
    public void A_census_that_found_nothing_is_an_empty_sample(string table) =>
        Assert.Equal("all@2019=3 all@2020=0 all@2023=1", Samples(table, "--time year"));

    [Fact]
    public void Pooling_is_within_each_time_and_names_a_site_that_is_missing()
    {
        Assert.Equal("all@2019=5 all@2022=11", Samples(Long, "--time year --pool"));
        Assert.DoesNotContain("differ between times", Summary(Long, "--time year --pool").Errors);
        Summary($"{Long}|2023,A,ash,1", "--time year --pool").Succeeds("site B has no census at 2023");
    }

    [Fact]
    public void Groups_are_pooled_apart_and_may_differ_in_their_times()
    {
        var table = $"{Long}|2023,C,ash,1|2024,C,ash,7";
        var flags = $"--time year --pool --by soil --metadata {Write("m.csv", "plot,soil\nA,clay\nB,clay\nC,sand\n")}";
        Assert.Equal("all@2019=5 all@2022=11 all@2023=1 all@2024=7", Samples(table, flags));
        Assert.DoesNotContain("differ between times", Summary(table, flags).Errors);
        Summary($"{table}|2023,A,ash,1", flags).Succeeds("site B has no census at 2023");
    }

    [Fact]
    public void Groups_are_not_compared_as_if_each_census_were_a_site()
    {
        var metadata = Write("m.csv", "plot,soil\nA,clay\nB,sand\n");
        Untb("compare", Csv(Long), "--time", "year", "--by", "soil", "--metadata", metadata)
            .IsRefused("the samples are of several times");
    }

    [Fact]
    public void Visits_within_a_time_are_summed_with_a_caution()
    {
        var table = "year,visit,species,n|2019,1,ash,3|2019,2,ash,1|2020,1,ash,5";
        Assert.Equal("all@2019=4 all@2020=5", Samples(table, "--time year"));
        Summary(table, "--time year").Succeeds("The column visit (1, 2) was summed over");
    }

    [Theory]
    [InlineData(Long, "--time yeer", "there is none", "year")]
    [InlineData(Long, "--time year --site plot,year", "column year is named as the time")]
    [InlineData(Long, "--time header", "no column is headed by a number or a date")]
    [InlineData("species,2019,2O20|ash,1,2|oak,4,0", "--time header", "column 2O20 holds numbers", "--ignore")]
    public void A_time_that_is_not_there_is_refused(string table, string flags, params string[] mentions) =>
        Summary(table, flags).IsRefused(mentions);

    [Theory]
    [InlineData("t,sp|2019-03-04,a|2019-03-05,a|2019-03-05,b", "--time-unit year (time_unit in a spec)")]
    [InlineData("t,census,sp|2019-03-04,1,a|2019-03-24,1,a|2024-03-05,2,b", "pass --time census")]
    [InlineData("t,species,n|2019-03-04,a,3|2019-03-05,a,2|2020-03-04,a,7", "2019-03-04 and 2019-03-05")]
    [InlineData("t,ash,oak|2019-03-04 08:00,3,1|2019-03-04 20:00,3,0", "Rows of one site and time were added up")]
    public void Times_that_may_not_be_censuses_get_a_caution(string table, string mention)
    {
        Untb("inspect", Csv(table), "--time", "t").Succeeds(mention, "--keep t");
        Assert.DoesNotContain("caution", Untb("inspect", Csv(table), "--time", "t", "--keep", "t").Succeeds().Output);
    }

    [Theory]
    [InlineData("t,species,n|2019-03-04,a,3|2019-03-05,a,2|2019-03-07,a,7")]
    [InlineData("t,species,n|2019-06-04,a,3|2019-06-11,a,2|2019-06-18,a,2|2020-06-04,a,7")]
    [InlineData("t,sp|2019-03-04,a|2019-03-04,b|2019-04-04,a|2019-05-04,a")]
    public void Daily_weekly_and_monthly_series_need_no_caution(string table) =>
        Assert.DoesNotContain("caution", Untb("inspect", Csv(table), "--time", "t").Succeeds().Output);

    [Theory]
    [InlineData(Long, "--pool", "--time year")]
    [InlineData("species,year,north,south|a,2019,3,1|b,2019,0,2|a,2020,5,4|c,2020,7,0", "", "--time year")]
    [InlineData("tag,sp,census|1,a,1|2,a,1|3,b,1|1,a,2|2,a,2", "", "--time census")]
    public void Time_is_offered_where_years_are_in_question(string table, string flags, string offer) =>
        Assert.Contains(offer, Summary(table, flags).Errors);

    [Theory]
    [InlineData("2022, 2019, 2019", "", "B@2019=2 B@2022=1 A@2019=4")]
    [InlineData("2022, 2019, 2019", "--time times --pool", "all@2019=6 all@2022=1")]
    public void An_exact_census_may_have_times(string times, string flags, string samples) =>
        Assert.Equal(samples, Samples(Exact(times), flags));

    [Theory]
    [InlineData("2019, 2019, 2019", "", "sample B at 2019 is there twice")]
    [InlineData("2019, 2020", "", "one entry for each of samples")]
    [InlineData("2019, 2020, \"2021-03-04\"", "", "all numbers or all dates")]
    [InlineData("2019, null, 2019", "", "the time of sample 2")]
    [InlineData("2022, 2019, 2019", "--time year", "time has no effect")]
    public void Its_times_are_checked(string times, string flags, string mention) =>
        Summary(Exact(times), flags).IsRefused(mention);

    [Fact]
    public void Another_time_is_computed_afresh()
    {
        const string Spec = "untb: 1\ndata: {file: t.csv, time: year}\nanalyses: [summary]";
        Csv(Long);
        Run(Spec).Succeeds();
        Csv(Long.Replace("2022", "2023", StringComparison.Ordinal));
        Run(Spec).Succeeds();
        Assert.Equal([2019, 2023, 2019, 2023], Column("summary", "time"));
    }

    [Fact]
    public void A_metacommunity_needs_one_time()
    {
        static string Spec(string more) =>
            "untb: 1\nmodel: {type: neutral, size: 20, m: 0.5}\nreplicates: 2\nanalyses: [summary]\n"
            + $"metacommunity: {{type: data, file: t.csv, time: year{more}}}";
        Csv(Long);
        Run(Spec("")).IsRefused("has censuses at 2 times, but one is needed here");
        Run(Spec(", where: year=2019")).Succeeds();
    }

    [Fact]
    public void Inspect_shows_the_times() =>
        Untb("inspect", Csv(Long), "--time", "year").Succeeds("times in column year", "2022      2           11");

    private static string Exact(string times) =>
        $$"""
        {"untb_census": 1, "samples": ["B", "B", "A"], "times": [{{times}}], "species": ["ash"],
         "cell_sample": [1, 2, 3], "cell_species": [1, 1, 1], "cell_amount": [1, 2, 4]}
        """;
}
