using System.Text.Json.Nodes;

namespace Untb.Runner.Tests;

/// <summary>Small files that invite a wrong answer, each with its right reading in `doubts/cases.tsv`.</summary>
public class DoubtTests : Sandbox
{
    public static TheoryData<string, string, string> Readable()
    {
        TheoryData<string, string, string> cases = [];
        foreach (var cells in File.ReadLines(Fixture("doubts/cases.tsv")).Skip(1).Select(line => line.Split('\t')))
        {
            if (cells[2] != "refuse")
            {
                cases.Add(cells[0], cells[2], cells[3]);
            }
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Readable))]
    public void The_right_reading_is_the_only_one_or_the_first_offer(string file, string right, string samples)
    {
        JsonNode Likeliest(params string[] flags) =>
            Untb(["inspect", Fixture($"doubts/{file}"), "--format", "json", .. flags]).Succeeds().Json["readings"]![0]!;

        var pooled = Likeliest("--pool");
        Assert.Equal(right, $"{pooled["individuals"]} {pooled["richness"]} {pooled["singletons"]}");
        if (samples.Length > 0)
        {
            Assert.Equal(samples, $"{Likeliest()["samples"]}");
        }
    }

    [Theory]
    [InlineData("presence-absence.csv", "presence and absence", "--counted")]
    [InlineData("cover-scores.csv", "column score holds cover scores", "not counts of individuals")]
    [InlineData("dwc-cover.txt", "percentageCover", "not counts of individuals")]
    [InlineData("formula-never-calculated.xlsx", "formula", "at B2")]
    [InlineData("date-no-species.csv", "no column names the species", "3 samples")]
    [InlineData("forestgeo-three-censuses.csv", "--where CensusID=1")]
    [InlineData("dwc-higher-rank.txt", "--where 'taxonRank!=order'")]
    public void The_refusal_gives_the_cause(string file, params string[] mentions) =>
        Untb("summary", Fixture($"doubts/{file}"), "--pool").IsRefused(mentions);

    [Theory]
    [InlineData("Spartina x townsendii")]
    [InlineData("Spartina ×townsendii")]
    [InlineData("×Festulolium loliaceum")]
    [InlineData("SPARTINA ANGLICA")]
    [InlineData("spartina  anglica")]
    [InlineData("Spartina\u2009anglica")]
    public void A_dominant_species_is_counted_however_its_name_is_typed(string name) =>
        Untb("summary", WithDominant(name)).Succeeds("J = 20611, S = 8");

    [Fact]
    public void A_table_in_capitals_or_in_lower_case_is_read_the_same()
    {
        var text = File.ReadAllText(Fixture("doubts/repeat-years.csv"));
        Untb("summary", Write("a.csv", text.ToUpperInvariant())).Succeeds("12 samples, J = 359, S = 8");
        Untb("summary", Write("b.csv", text.ToLowerInvariant())).Succeeds("12 samples, J = 359, S = 8");
    }

    [Theory]
    [InlineData("cordgrass")]
    [InlineData("SPAANG")]
    [InlineData("Spartina type")]
    public void A_dominant_species_with_an_odd_name_is_asked_about(string name) =>
        Untb("summary", WithDominant(name)).IsRefused($"column {name} may hold no abundances", "2. J = 20611, S = 8");

    [Theory]
    [InlineData("species:n\na,x:3\nb,y:4\n", ":")]
    [InlineData("species\tn\na;1;2\t3\nb;1;2\t4\n", "tab")]
    [InlineData("species n\na,1 3\nb,2 4\n", "space")]
    public void The_delimiter_can_be_given(string text, string delimiter) =>
        Untb("summary", Write("a.txt", text), "--delimiter", delimiter).Succeeds("J = 7, S = 2");

    [Fact]
    public void A_delimiter_is_one_mark_or_its_name() =>
        Untb("summary", Write("a.txt", "3\n4\n"), "--delimiter", "tabs").IsRefused("'tabs'", "the word tab");

    [Fact]
    public void Ranked_abundances_are_offered_by_sample_without_species()
    {
        var rows = Enumerable.Range(7, 4).Select(site => $"{site},9,3\n{site},4,{site}\n{site},1,2\n");
        Untb("summary", Write("a.csv", string.Concat(rows))).IsRefused("1. J = 56, S = 12, 4 samples");
    }

    private string WithDominant(string name) =>
        Write("a.csv", File.ReadAllText(Fixture("doubts/dominant-hybrid.csv")).Replace("Spartina × townsendii", name));
}
