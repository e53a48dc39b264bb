namespace Untb.Runner.Tests;

/// <summary>Times as people write them.</summary>
public class WrittenTimeTests : TimedSandbox
{
    [Theory]
    [InlineData("2019", "2019")]
    [InlineData("-2.5", "-2.5")]
    [InlineData("0,5", "0.5")]
    [InlineData("2019.25", "2019.25")]
    [InlineData("2019-03-25", "2019-03-25")]
    [InlineData("2019-03-04T23:30:00.000-05:00", "2019-03-04")]
    [InlineData("2019-03-04T23:30Z", "2019-03-04")]
    [InlineData("2019-03-04 08:15:00 UTC", "2019-03-04")]
    [InlineData("2019/3/4", "2019-03-04")]
    [InlineData("2019年3月4日", "2019-03-04")]
    [InlineData("20190304", "2019-03-04")]
    [InlineData("3/25/2019", "2019-03-25")]
    [InlineData("3/25/19 2:05 PM", "2019-03-25")]
    [InlineData("25.3.2019", "2019-03-25")]
    [InlineData("4/4/2019", "2019-04-04")]
    [InlineData("25-Mar-19", "2019-03-25")]
    [InlineData("04MAR1987", "1987-03-04")]
    [InlineData("4-Sept-87", "1987-09-04")]
    [InlineData("Monday, March 4th, 2019", "2019-03-04")]
    [InlineData("4. März 2019", "2019-03-04")]
    [InlineData("4 de agosto de 2019", "2019-08-04")]
    [InlineData("4.VII.2019", "2019-07-04")]
    [InlineData("4.viii.2019", "2019-08-04")]
    [InlineData("March 2019", "2019-03-01")]
    [InlineData("Mar-87", "1987-03-01")]
    [InlineData("2019-03", "2019-03-01")]
    [InlineData("201903", "2019-03-01")]
    [InlineData("3/2019", "2019-03-01")]
    [InlineData("3.2019", "2019-03-01")]
    public void A_time_is_read(string written, string time) =>
        Assert.Equal($"{time}=1", Times(Table(written), "--time when"));

    [Theory]
    [InlineData("3/4/2019;3/25/2019", "", "2019-03-04=1 2019-03-25=2")]
    [InlineData("3/4/2019;25/3/2019", "", "2019-03-25=2 2019-04-03=1")]
    [InlineData("3/4/2019;2019-04-03;25 March 2019", "--date-order dmy", "2019-03-25=3 2019-04-03=3")]
    [InlineData("19-03-25", "--date-order ymd", "2019-03-25=1")]
    [InlineData("Mar-19", "--date-order my", "2019-03-01=1")]
    [InlineData("10;9;9.0", "", "9=5 10=1")]
    [InlineData("2019-03-04;2019-11-05;2020-01-01", "--time-unit year", "2019=3 2020=3")]
    [InlineData("2019-03-04;2019-03-25;2019-04-01", "--time-unit month", "2019-03-01=3 2019-04-01=3")]
    public void A_column_is_read_as_a_whole(string written, string flags, string samples) =>
        Assert.Equal(samples, Times(Table(written), $"--time when {flags}"));

    [Theory]
    [InlineData("3/4/2019;5/6/2019", "3 April 2019 or 4 March 2019", "--date-order dmy", "date_order: mdy")]
    [InlineData("25/03/19", "--date-order dmy", "--date-order ymd")]
    [InlineData("Mar-05;Mar-12", "lacks its year", "--date-order my")]
    [InlineData("1,250;2,500", "--decimal point", "--decimal comma")]
    public void What_is_ambiguous_is_asked(string written, params string[] mentions) =>
        Summary(Table(written), "--time when").IsRefused(mentions);

    [Theory]
    [InlineData("2019;spring", "t.csv:3:1: column when holds 'spring', which is no time", "when!=spring")]
    [InlineData("2019;", "t.csv:3:1: column when holds a blank")]
    [InlineData("2019;NA", "when!=NA")]
    [InlineData("2019-02-28;2019-02-30", "t.csv:3:1", "no time")]
    [InlineData("20190228;20190230", "t.csv:3:1", "no time")]
    [InlineData("2019-20", "no time")]
    [InlineData("25-Mar", "no time")]
    [InlineData("2019;2020;2021-03-04", "t.csv:4:1", "'2019' on line 2 is a number")]
    [InlineData("3/25/2019;3/26/2019;27/3/2019", "t.csv:4:1", "order of the other dates (mdy)")]
    [InlineData("0.5;1,5", "t.csv:3:1", "decimal mark")]
    public void What_is_no_time_is_refused(string written, params string[] mentions) =>
        Summary(Table(written), "--time when").IsRefused(mentions);

    [Theory]
    [InlineData("3/25/2019", "--time when --date-order dmy", "that date_order gives (dmy)")]
    [InlineData("2019", "--time when --time-unit year", "time_unit has no effect")]
    [InlineData("2019", "--date-order dmy", "has no effect without time")]
    public void A_key_that_does_not_suit_is_refused(string written, string flags, string mention) =>
        Summary(Table(written), flags).IsRefused(mention);

    [Fact]
    public void The_century_of_a_short_year_is_told() =>
        Untb("inspect", Csv(Table("25-Mar-49")), "--time", "when").Succeeds("read as 25 March 2049");

    [Fact]
    public void Serial_dates_stay_numbers_with_a_warning() =>
        Summary(Table("43184;43557"), "--time when").Succeeds("times such as 43184 were read as numbers");

    // Each time as "time=individuals".
    private string Times(string table, string flags)
    {
        var inquiry = Untb(["inspect", Csv(table), "--format", "json", .. Words(flags)]).Succeeds().Json;
        Assert.True((bool)inquiry["sure"]!);
        var times = inquiry["readings"]![0]!["times"]!.AsArray();
        return string.Join(' ', times.Select(each => $"{each!["time"]}={each["individuals"]}"));
    }

    // The first row counts 1, the second 2, and so on.
    private static string Table(string times) =>
        "when,species,count" + string.Concat(times.Split(';').Select((time, row) => $"|\"{time}\",s{row},{row + 1}"));
}
