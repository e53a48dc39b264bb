using Untb.Runner.Censuses;
using Untb.Runner.Settings;

namespace Untb.Runner.Tests;

/// <summary>Each named rule of the reader has an example that it decides.</summary>
public class RuleTests : Sandbox
{
    // Eight plots of four species, which have 7 4 9 3 12 4 10 3 individuals and 3 2 2 2 3 1 3 2 species.
    private static readonly string[] Counts =
        ["4,0,1,2", "0,3,1,0", "8,0,0,1", "0,1,2,0", "6,5,0,1", "0,0,4,0", "2,7,1,0", "1,0,0,2"];

    private static readonly Dictionary<string, string> Neighbours = new()
    {
        ["Latin"] = "Poa annua,Carex nigra,Briza minor,Nardus stricta",
        ["plain"] = "ash,birch,willow,yew",
        ["samples"] = "north,east,upper,far",
    };

    // The rule, the kind of names beside it, and a last column's name and values.
    private static readonly string[][] Columns =
    [
        ["total", "Latin", "Total", "9 4 9 3 2 4 1 3"],
        ["member in sequence", "Latin", "Poa alpina", "1 2 3 4 5 6 7 8"],
        ["member, huge and flat", "Latin", "Poa alpina", "510 520 505 515 512 508 519 511"],
        ["member", "Latin", "Poa alpina", "510 2900 1205 915 712 3508 619 811"],
        ["mostly text", "plain", "moss", "+ + 2 + + x 1 +"],
        ["identifier", "plain", "id", "9 4 8 3 2 5 1 7"],
        ["epithet", "Latin", "Stellaria media", "0 4 0 3 2 0 1 3"],
        ["epithet, in doubt", "Latin", "Stellaria media", "9 4 9 3 2 4 1 3"],
        ["epithet, as stated", "Latin", "Stellaria media", "9 4 9 3 2 4 1 3"],
        ["name and values", "plain", "soil_depth", "1.5 2.5 0.4 1.1 3.2 2.2 0.9 1.7"],
        ["place", "samples", "North slope", "9 0 9 3 0 4 1 3"],
        ["place, as stated", "samples", "North slope", "9 0 9 3 0 4 1 3"],
        ["plain name", "Latin", "depth", "9 0 9 3 0 4 1 3"],
        ["name alone", "plain", "depth", "9 0 9 3 0 4 1 3"],
        ["odd name and values", "Latin", "UTMKX", "510 2900 1205 915 712 3508 619 811"],
        ["odd name and dense", "Latin", "UTMKX", "9 4 9 3 2 4 1 3"],
        ["odd name alone", "Latin", "UTMKX", "9 0 9 3 0 4 1 3"],
        ["values alone", "plain", "moss", "7 7 7 7 7 7 7 7"],
        ["measurements", "plain", "moss", "19 14 19 13 12 14 11 13"],
        ["among metadata", "plain", "depth,wind,moss", "9,1,0 0,2,3 9,0,1 3,4,0 0,0,2 4,1,0 1,3,5 3,0,0"],
        ["sum", "plain", "moss", "7 4 9 3 12 4 10 3"],
        ["sum, perhaps by chance", "Latin", "Poa alpina", "7 4 9 3 12 4 10 3"],
        ["richness", "plain", "moss", "3 2 2 2 3 1 3 2"],
        ["richness, perhaps by chance", "plain", "moss", "3 2 2"],
        ["greatest", "plain", "fern,moss", "30,30 0,3 0,8 0,2 1,6 0,4 50,50 0,2"],
        ["subtotal", "plain", "fern,rush,moss", "9,3,12 0,0,0 20,1,21 0,5,5 1,0,1 0,0,0 7,7,14 2,0,2"],
    ];

    private static readonly Dictionary<string, string> Tables = new()
    {
        ["species of hosts"] = "plot,species,Apis mellifera,Bombus lucorum/A,x,3,1/B,x,0,2/C,y,5,0",
        ["named count"] = "species,count/a,3/b,1",
        ["rival counts"] = "species,count,abundance/a,3,5/b,1,2",
        ["tagged individuals"] = "tag,species/1,a/2,a/3,b",
        ["species by samples"] = "species,north,south/a,3,0/b,1,2",
        ["sample or count"] = "species,Island,mainland/a,3,9/b,7,2/c,1,0",
        ["only number"] = "species,seen/a,3/b,1",
        ["bare individuals"] = "species/a/a/b/a",
        ["unclear"] = "plot,species,wing/A,a,12/A,a,14/A,a,13/A,b,9",
        ["lone column"] = "3/1/9",
        ["no counts"] = "plot,kind/A,a/A,a/B,b",
        ["list of counts"] = "kind,seen/a,3/b,1",
        ["records"] = "kind,colour,seen/a,red,3/b,red,1",
        ["matrix"] = "plot,ash,oak/A,3,0/B,1,2",
    };

    public static TheoryData<string> SeriesRuleNames =>
        [.. SeriesRules.All.Append(SeriesRules.AmongMetadata).Concat(Margin.Rules).Select(rule => rule.Name)];

    [Theory]
    [MemberData(nameof(SeriesRuleNames))]
    public void Each_rule_for_a_column_decides_its_example(string rule)
    {
        var example = Columns.Single(each => each[0] == rule);
        var hasSamplesAsColumns = example[1] == "samples";
        var rows = example[3].Split(' ').Select((cells, row) => $"P{row},{Counts[row]},{cells}");
        var header = $"{(hasSamplesAsColumns ? "species" : "plot")},{Neighbours[example[1]]},{example[2]}";
        var options = rule.EndsWith("as stated", StringComparison.Ordinal)
            ? Options.Empty.With(CensusKeys.Layout, hasSamplesAsColumns ? "species-rows" : "site-rows")
            : Options.Empty;
        var findings = Inquire(rows.Prepend(header), options).Findings!;

        var expected = SeriesRules.All.Append(SeriesRules.AmongMetadata).Concat(Margin.Rules).Single(IsIt);
        var (use, reason) = findings.Columns.MaxBy(column => column.Key.Index).Value;
        Assert.Contains(rule, findings.Rules);
        Assert.Equal(expected.Use, use);
        Assert.StartsWith(expected.Reason.Replace("{sign}", ""), reason);
        bool IsIt(Rule each) => each.Name == rule;
    }

    [Fact]
    public void Each_rule_for_a_layout_decides_its_example()
    {
        HashSet<string> names = [];
        foreach (var (rule, table) in Tables)
        {
            var inquiry = Inquire(table.Split('/'), Options.Empty);
            Assert.Contains(rule, inquiry.Findings!.Rules);
            var candidates = new Candidates(inquiry.Frame!, Options.Empty, new Findings(""));
            var guesser = new LayoutGuesser(candidates, new SpeciesChooser(candidates).Choose());
            names.UnionWith(guesser.Rules.Select(each => each.Name));
        }

        Assert.Equal(names.Order(), Tables.Keys.Order());
    }

    private Inquiry Inquire(IEnumerable<string> lines, Options options) =>
        new CensusReader(Write("a.csv", string.Join('\n', lines)), "a.csv").Inquire(options);
}
