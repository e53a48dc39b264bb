using System.Diagnostics;
using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Untb.Runner.Tests;

/// <summary>Small files of the kinds that mislead a reader, each with its right reading in `traps/cases.tsv`.</summary>
public class TrapTests : Sandbox
{
    // Its doubt is whether Área names samples, which makes no difference once they are pooled.
    private const string NamesSamples = "headers-es.csv";

    // Only the user can know whether two columns of bare numbers are a spectrum, and what Interval is.
    private static readonly string[] MayAsk = ["spectrum-no-header.csv", "wide-visit-column.csv", NamesSamples];

    public static TheoryData<string, string, string> Readable()
    {
        TheoryData<string, string, string> cases = [];
        foreach (var cells in File.ReadLines(Fixture("traps/cases.tsv")).Skip(1).Select(line => line.Split('\t')))
        {
            if (cells[2] != "refuse" && Path.GetExtension(cells[0]) is not (".ods" or ".rds"))
            {
                cases.Add(cells[0], cells[1], cells[2]);
            }
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Readable))]
    public void The_likeliest_reading_is_the_right_one(string file, string flags, string right)
    {
        string[] arguments = [Fixture($"traps/{file}"), .. flags.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        var inquiry = Untb(["inspect", .. arguments, "--format", "json"]).Succeeds().Json;
        Assert.Equal(right, Totals(inquiry["readings"]![0]!));
        Assert.Equal(!MayAsk.Contains(file), (bool)inquiry["sure"]!);

        var summary = Untb(["summary", .. arguments, "--pool", "--format", "json"])
            .Exits(MayAsk.Contains(file) && file != NamesSamples ? 2 : 0);
        Assert.True(summary.Code == 2 || Totals(summary.Json[0]!) == right, summary.Output);
    }

    [Theory]
    [InlineData("error-cell.xls", "at B3", "unknown")]
    [InlineData("error-cell.xlsx", "at B3", "unknown")]
    [InlineData("formula-without-value.xlsx", "at B3", "never stored")]
    [InlineData("census.ods", "OpenDocument", "soffice --headless --convert-to xlsx")]
    [InlineData("census.rds", "R object", "readRDS")]
    public void An_unknown_count_or_a_foreign_file_is_refused_by_name(string file, params string[] mentions) =>
        Untb("summary", Fixture($"traps/{file}")).IsRefused(mentions);

    [Theory]
    [InlineData("1,7\n2,3\n4,2\n9,1\n")]
    [InlineData("species,first count,it's $2\nAcer rubrum,3,1\nAcer rubrum,4,2\nIlex opaca,1,9\nIlex opaca,2,2\n")]
    [InlineData("plot,Acer rubrum,Ilex opaca,Carya alba,\"odd, \"\"one\"\"\"\nA,3,0,1,4\nB,0,2,1,0\nC,5,1,0,2\n")]
    [InlineData("label\tGroup\tnumOtus\tOtu1\tOtu2\n0.03\tA\t2\t3\t1\n0.10\tA\t1\t4\t0\n")]
    [InlineData("scientificName,individualCount\nAcer rubrum,3\nIlex opaca,\nCarya alba,2\n")]
    public void Every_offer_yields_what_it_says_in_a_shell_and_in_a_spec(string text)
    {
        var path = Write("my census.csv", text);
        var lines = Untb("summary", path, "--pool", "--format", "json").IsRefused().Errors.Split('\n');
        var offers = Enumerable.Range(1, lines.Length - 1).Where(at => lines[at].StartsWith("     untb ")).ToList();
        Assert.True(offers.Count > 1);
        foreach (var at in offers)
        {
            var words = SplitByShell(lines[at]).Skip(1).Select(word => word == "my census.csv" ? path : word);
            var row = Untb([.. words]).Succeeds().Json[0]!;
            var promised = $"J = {row["individuals"]}, S = {row["richness"]}";
            Assert.Contains(promised, lines[at - 1]);
            On($"untb: 1\n{lines[at + 1].Trim()}\nanalyses: [summary]\n", "run").Succeeds(promised);
        }
    }

    [Fact]
    public void A_hidden_row_is_counted_with_a_notice()
    {
        File.WriteAllBytes(In("a.xlsx"), CensusWriter.Workbook(("A", [["species", "n"], ["a", "4"], ["b", "1"]])));
        using (var zip = ZipFile.Open(In("a.xlsx"), ZipArchiveMode.Update))
        {
            using var part = zip.GetEntry("xl/worksheets/sheet0.xml")!.Open();
            var sheet = XDocument.Load(part);
            sheet.Descendants().Last(each => each.Name.LocalName == "row").SetAttributeValue("hidden", 1);
            part.SetLength(0);
            sheet.Save(part);
        }

        Untb("summary", In("a.xlsx")).Succeeds("J = 5, S = 2", "hidden rows were counted like any others (3)");
    }

    [Fact]
    public void Inspect_gives_each_column_its_role_and_reason() =>
        Untb("inspect", Write("a.csv", "plot,visit,Acer rubrum,Ilex opaca\nA,1,5,0\nB,2,9,1\nC,3,0,2\n"))
            .Succeeds("visit", "ignored", "counts upwards", "abundance", "J = 17, S = 2", "14  Acer rubrum");

    private static string Totals(JsonNode row) => $"{row["individuals"]} {row["richness"]} {row["singletons"]}";

    private static string[] SplitByShell(string line)
    {
        var start = new ProcessStartInfo("sh", ["-c", $"printf '%s\\n' {line}"]) { RedirectStandardOutput = true };
        using var shell = Process.Start(start)!;
        return shell.StandardOutput.ReadToEnd().TrimEnd('\n').Split('\n');
    }
}
