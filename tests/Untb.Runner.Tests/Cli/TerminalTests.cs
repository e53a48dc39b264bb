using Untb.Runner.Cli;

namespace Untb.Runner.Tests;

/// <summary>What a person sees in a window, and what another program is given.</summary>
public class TerminalTests : Sandbox
{
    private const string Simulated =
        "untb: 1\nmodel: {type: neutral, size: 50, m: 0.5}\nmetacommunity: {type: logseries, theta: 5}\nreplicates: 1";

    private const string Exact = """
        {"untb_census": 1, "samples": ["Total", "2020"], "species": ["year", "Year"],
         "cell_sample": [1, 1, 2], "cell_species": [1, 2, 2], "cell_amount": [2020, 3, 4]}
        """;

    private static readonly string Plots = Fixture("censuses/long.csv");

    [Theory]
    [InlineData("summary", 79)]
    [InlineData("fit", 79)]
    [InlineData("fit", 119)]
    [InlineData("test", 50)]
    [InlineData("inspect", 79)]
    public void A_window_gets_every_word_whole_and_no_line_too_long(string command, int width)
    {
        static HashSet<string> Words(string text) =>
            [.. text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)];

        var shown = InWindow(width, command, Plots);
        Assert.All(shown.Split('\n'), line => Assert.InRange(line.Length, 0, width));
        Assert.Superset(Words(Untb(command, Plots).Output), Words(shown));
    }

    [Fact]
    public void One_sample_is_a_list_under_a_sentence()
    {
        var shown = InWindow(79, "fit", Plots, "--pool");
        Assert.StartsWith("Etienne's formula gives", shown, StringComparison.Ordinal);
        Assert.Matches(@"\n  theta_hat +[\d.]+ \([\d.]+ to \S+\)\n", shown);
    }

    [Fact]
    public void Wide_letters_keep_the_columns_straight()
    {
        var census = Write("a.csv", "site,species,count\n森林,a,5\nwood,a,7\n");
        var lines = Untb("summary", census).Output.Split('\n');
        Assert.Equal(lines[2].IndexOf('7') - 2, lines[1].IndexOf('5'));
    }

    [Fact]
    public void Slips_get_their_way_out()
    {
        Assert.Equal(Untb("run", "--help").Output, Untb("help", "run").Succeeds("--csv").Output);
        Untb("help", "rnu").IsRefused("did you mean 'run'");
        Untb("run", Fixture("formats-1/sweep.zip")).IsRefused("untb verify");
        Run(Simulated, "--set", "m=0.1").IsRefused("did you mean model.m?");
    }

    [Fact]
    public void One_of_anything_is_not_plural()
    {
        const string One = "untb: 1\nanalyses: {expected_ranks: {size: 5, theta: 2}}";
        foreach (var outcome in new[] { On(One, "plan"), Run(One) })
        {
            Assert.Matches(@"\b1 step\b", outcome.Output + outcome.Errors);
            Assert.DoesNotMatch(@"\b1 steps", outcome.Output + outcome.Errors);
        }
    }

    [Fact]
    public void Tables_are_written_as_csv_only_while_that_is_asked_for()
    {
        Run(Simulated, "--csv").Succeeds();
        var printed = Untb("show", In("results/spec/summary.parquet"), "--format", "csv").Output;
        Assert.Equal(printed, File.ReadAllText(In("results/spec/summary.csv")));
        Run(Simulated).Succeeds();
        Assert.False(File.Exists(In("results/spec/summary.csv")));
    }

    [Fact]
    public void An_exact_census_gives_typed_columns_and_no_name_is_interpreted()
    {
        var printed = Untb("summary", Write("a.json", Exact), "--format", "columns").Succeeds().Json;
        var columns = printed["columns"]!.AsArray().ToDictionary(column => (string)column!["name"]!);
        Assert.Equal("""["Total","2020"]""", columns["sample"]!["values"]!.ToJsonString());
        Assert.Equal("[2023,4]", columns["individuals"]!["values"]!.ToJsonString());
        Assert.Equal("[2,1]", columns["richness"]!["values"]!.ToJsonString());
        Assert.Equal("integer", (string?)columns["richness"]!["type"]);
        Assert.StartsWith("The 2 samples hold", (string?)printed["answer"]![0], StringComparison.Ordinal);
        Untb("inspect", In("a.json")).Succeeds("an exact census");
    }

    [Theory]
    [InlineData("\"Year\"", "\"year\"", "species year is there twice")]
    [InlineData("\"2020\"", "null", "sample 2 has no name")]
    [InlineData("[1, 1, 2]", "[1, 1, 3]", "a listed sample")]
    [InlineData("3, 4]", "3, -4]", "from 0 up")]
    [InlineData("3, 4]", "3, \"4\"]", "cell_amount[2]")]
    [InlineData("3, 4]", "3, 4.5]", "sample 2020 holds 4.5")]
    [InlineData(": 1,", ": 2,", "get a newer one")]
    public void A_fault_in_an_exact_census_is_named(string sound, string faulty, string message) =>
        Untb("fit", Write("a.json", Exact.Replace(sound, faulty, StringComparison.Ordinal))).IsRefused(message);

    private static string InWindow(int width, params string[] arguments)
    {
        using var output = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(output, TextWriter.Null) { Width = width };
        Assert.Equal(0, App.Run(arguments, terminal, CancellationToken.None));
        return output.ToString();
    }
}
