namespace Untb.Runner.Tests;

/// <summary>A caution about the data reaches the reader of every kind of answer.</summary>
public class CautionTests : Sandbox
{
    private const string Factor = "multiples of 40";

    private static string Scaled => Fixture("doubts/times-forty.csv");

    [Theory]
    [InlineData("fit", "--model", "ewens")]
    [InlineData("test", "--bootstrap", "39")]
    public void It_stands_beside_an_answer_in_words(params string[] command)
    {
        var run = Untb([.. command, Scaled, "--pool"]).Succeeds();
        Assert.Matches($"Caution: .*{Factor}", run.Output.ReplaceLineEndings(" "));
        Assert.DoesNotContain(Factor, run.Errors);
    }

    [Theory]
    [InlineData("table")]
    [InlineData("csv")]
    [InlineData("json")]
    [InlineData("columns")]
    public void It_is_a_warning_beside_a_bare_table(string format) =>
        Assert.Matches($"warning: .*{Factor}", Untb("summary", Scaled, "--format", format).Succeeds().Errors);

    [Fact]
    public void The_report_has_it_until_the_user_answers()
    {
        string Report(string keys)
        {
            File.Copy(Scaled, In("scaled.csv"), overwrite: true);
            Run($"untb: 1\ndata: {{file: scaled.csv{keys}}}\nanalyses: {{summary: {{}}}}").Succeeds();
            return File.ReadAllText(In("results/spec/report.html"));
        }

        Assert.Matches($"Caution: .*{Factor}", Report(""));
        Assert.DoesNotContain("Caution", Report(", counted: true"));
    }
}
