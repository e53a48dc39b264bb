namespace Untb.Runner.Tests;

/// <summary>Repeated censuses do not pass for independent samples in silence.</summary>
public class UndeclaredTimeTests : TimedSandbox
{
    private const string Caution = "Repeated censuses are not independent";
    private const string Years =
        "plot,year,Poa annua,Poa nana,Poa alpina|A,2019,9,4,1|A,2020,7,5,0|B,2019,2,8,3|B,2020,1,9,2";

    [Theory]
    [InlineData(Years, "", "A 2019 and A 2020", "--time year")]
    [InlineData(Years, "--site plot,year", "--time year")]
    [InlineData(Years, "--site year", "2019 and 2020", "--time year")]
    [InlineData("plot,visit,Poa annua,Poa nana,Poa alpina|A,1,9,4,1|A,2,7,5,0", "", "--time visit")]
    [InlineData("sample,Poa annua,Poa nana,Poa alpina|3/25/19,9,4,1|4/25/19,7,5,0", "", "--time sample")]
    [InlineData("sample,Poa annua,Poa nana,Poa alpina|A_2019,9,4,1|B_2019,1,4,1|A_2020,7,5,0", "", "A_2019 and A_2020")]
    [InlineData("species,2019,2020|ash,9,7|oak,4,5|elm,1,0", "", "`header`")]
    [InlineData("species,March 2019,April 2019|ash,9,7|oak,4,5|elm,1,0", "", "`header`")]
    public void Samples_that_are_told_apart_by_time_get_a_caution(string table, string flags, params string[] words) =>
        Fit(table, flags).Succeeds([Caution, .. words]);

    [Theory]
    [InlineData(Years, "--time year")]
    [InlineData(Years, "--by year")]
    [InlineData(Years, "--where year=2019")]
    [InlineData(Years, "--site plot,year --keep year")]
    [InlineData("plot,year,Poa annua,Poa nana,Poa alpina|A,2019,9,4,1|B,2020,7,5,0", "--site plot,year")]
    [InlineData("sample,Poa annua,Poa nana,Poa alpina|north 2019,9,4,1|south 2019,7,5,0", "")]
    public void Other_samples_get_none(string table, string flags)
    {
        var outcome = Fit(table, flags).Succeeds();
        Assert.DoesNotContain(Caution, outcome.Errors + outcome.Output);
    }

    [Theory]
    [InlineData("multi_sample: {bootstrap: 0}", true)]
    [InlineData("sloan: {}", true)]
    [InlineData("gst: {}", true)]
    [InlineData("etienne: {}", false)]
    public void The_report_has_it_for_the_steps_that_compare_samples(string step, bool isCautioned)
    {
        Csv(Years);
        var outcome = Run($"untb: 1\ndata: t.csv\nanalyses: {{{step}}}").Succeeds();
        var report = File.ReadAllText(In("results/spec/report.html"));
        Assert.Equal(isCautioned, report.Contains(Caution, StringComparison.Ordinal));
        Assert.Equal(isCautioned, (outcome.Errors + outcome.Output).Contains(Caution, StringComparison.Ordinal));
    }

    private Outcome Fit(string table, string flags) =>
        Untb(["fit", Csv(table), "--model", "multi_sample", "--bootstrap", "0", .. Words(flags)]);
}
