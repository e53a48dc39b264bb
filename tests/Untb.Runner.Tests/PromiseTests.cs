using System.IO.Compression;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Untb.Runner.Contract;

namespace Untb.Runner.Tests;

/// <summary>Nothing is lost, leaked or misread on the way through results, archives, scripts and specs.</summary>
public class PromiseTests : Sandbox
{
    private const string Counts = "site,Secreta alba,Secreta nigra,Secreta rubra\nA,3017,12,1\n";
    private const string Neutral =
        "untb: 1\nmodel: {type: neutral, size: 50, m: 0.5}\nmetacommunity: {type: logseries, theta: 5}\nreplicates: "
            + "3\nanalyses: [summary, ewens]\n";
    private const string Scripted = "untb: 1\nmodel: {type: command, run: sh, script: model.sh}\nreplicates: 1";

    [Fact]
    public void Results_are_replaced_all_or_not_at_all()
    {
        Run(Neutral + "plots: [{table: summary, x: richness, y: shannon}]").Succeeds();
        Copy(In("results"), In("before"));

        // A file where the figures would be moved aside stops that move, after others have been made.
        Write("results/spec/.untb-previous/figures", "");
        Run(Neutral + "seed: 2").Exits(3, "cannot be moved", "earlier results are kept");
        AssertSameTables("before", "results");
        Assert.Equal(
            File.ReadAllText(In("before/spec/manifest.json")),
            File.ReadAllText(In("results/spec/manifest.json"))
        );
    }

    [Fact]
    public void Replacing_the_results_of_another_spec_is_told()
    {
        Outcome RunIn(string folder, string more) =>
            Untb("run", Write($"{folder}/a.yaml", Neutral + more), "--out", In("results"), "--cache", In("cache"))
                .Succeeds();
        RunIn("one", "title: First");
        Assert.DoesNotContain("another run", RunIn("one", "title: Second").Errors);
        RunIn("two", "title: Third").Succeeds("another run (Second");
        Assert.Equal(3, Directory.GetFiles(In("cache/logs")).Length);
    }

    [Fact]
    public void Only_our_own_manifest_hides_a_folder()
    {
        Write("paper/app/manifest.json", "{\"format\": 3}");
        Write("paper/app/a.yaml", Neutral);
        Untb("run", In("paper"), "--out", In("paper/results"), "--cache", In("cache")).Succeeds();
        Assert.Single(Untb("check", In("paper"), "--format", "json").Succeeds().Json.AsArray());
    }

    [Fact]
    public void Withheld_data_travels_in_no_table_or_page_and_still_verifies()
    {
        var windows = Hashes.OfText(Counts.ReplaceLineEndings("\r\n"));
        Write("private folder/c.csv", Counts);
        var spec =
            $"untb: 1\ndata: {{file: private folder/c.csv, sha256: {windows}, source: Ask us.}}\nanalyses: "
                + "[abundances, summary, spectrum, ewens]";
        On(spec, "pack", "-o", In("run.zip")).Succeeds("abundances, ", "by their hashes");
        Untb("unpack", In("run.zip"), In("opened")).Succeeds();
        Assert.Equal(
            ["ewens.parquet"],
            Directory
                .GetFiles(In("opened"), "*.parquet")
                .Select(Path.GetFileName)
                .Where(name => name != "ewens_support.parquet")
        );
        Assert.All(Directory.GetFiles(In("opened")).Where(file => !file.EndsWith(".parquet")), file =>
            Assert.DoesNotMatch(@"Secreta|\b3,?017\b|private folder", File.ReadAllText(file))
        );
        Untb("verify", In("run.zip"), "--data", In("private folder"), "--format", "csv")
            .Succeeds("abundances,identical");
        Edit(In("run.zip"), "manifest.json", text =>
            text.Replace(Hashes.OfFile(In("results/spec/abundances.parquet")), "0")
        );
        Untb("verify", In("run.zip"), "--data", In("private folder"), "--format", "csv")
            .Exits(1, "abundances,different");
    }

    [Fact]
    public void What_is_packed_opens_and_damage_is_noticed()
    {
        Write("plot 12:30.csv", Counts);
        On("untb: 1\ndata: 'plot 12:30.csv'", "pack", "-o", In("run.zip")).Succeeds();
        Untb("verify", In("run.zip")).Succeeds();

        var bytes = File.ReadAllBytes(In("run.zip"));
        bytes[bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 16] ^= 1;
        File.WriteAllBytes(In("damaged.zip"), bytes);
        Untb("unpack", In("damaged.zip"), In("opened")).IsRefused("fails its checksum");
        Assert.False(Directory.Exists(In("opened")));

        Edit(In("run.zip"), "data/plot 12_30.csv", text => text + "B,1,1,1\n");
        Untb("unpack", In("run.zip"), In("opened")).Exits(1, "another SHA-256");
    }

    [Fact]
    public void An_axis_of_files_verifies()
    {
        Write("raw/a.csv", Counts);
        Write("raw/b.csv", Counts + "B,1,1,1\n");
        On("untb: 1\ngrid: {f: [raw/a.csv, raw/b.csv]}\ndata: {file: $f}", "pack", "-o", In("run.zip")).Succeeds();
        Untb("verify", In("run.zip"), "--format", "csv").Succeeds("summary,identical");
    }

    [Fact]
    public void A_risen_step_excuses_only_the_tables_that_it_feeds()
    {
        // Another bootstrap stands in for what an older version of the test computed.
        File.Copy(Fixture("formats-1/sweep.zip"), In("old.zip"));
        Edit(In("old.zip"), "spec.yaml", text => text.Replace("bootstrap: ", "bootstrap: 1"));
        void SetVersion(string version) =>
            Edit(In("old.zip"), "manifest.json", text =>
                Regex.Replace(text, "(?<=\"neutrality\": \")[0-9]+(?=\")", version)
            );

        SetVersion(Registry.BuiltIn.Get<Component>("neutrality").Revision);
        Untb("verify", In("old.zip"), "--format", "csv").Exits(1, "neutrality,different");
        SetVersion("0");
        Untb("verify", In("old.zip"), "--format", "csv")
            .Succeeds(
                "step neutrality was version 0",
                "neutrality,unchecked",
                "summary,identical",
                "could not be checked"
            );
    }

    [Needs("sh")]
    public void A_scripts_output_is_read_strictly()
    {
        foreach (
            var (output, message) in new[]
            {
                ("[1] 50 30 20", "use cat("),
                ("5,,3", "not a count"),
                ("[5, 3] [2]", "not a count"),
            }
        )
        {
            Write("model.sh", $"echo '{output}'");
            Run(Scripted, "--allow-commands").Exits(3, message);
        }

        Write("model.sh", "echo '[5, 3, 1]'");
        Run(Scripted, "--allow-commands").Succeeds();
        Assert.Equal([3], Column("summary", "richness"));
    }

    [Needs("sh")]
    public void A_script_keeps_its_extension_and_its_quoted_parameters_and_no_stray_program_runs()
    {
        Child.Run(Root, ["chmod", "+x", Write("sh", "#!/bin/sh\necho 9")]).Succeeds();
        Write("model.sh", $"cat >'{In("request")}'; echo $0 >'{In("name")}'; echo 2 1");
        Write("spec.yaml", Scripted.Replace("model.sh", "model.sh, parameters: {a: \"007\", b: 7, c: 'true'}"));
        foreach (var spec in new[] { "spec.yaml", "results/spec/spec.yaml" })
        {
            File.Delete(In("request"));
            Child
                .Run(Root, [.. Child.Tool, "run", spec, "--allow-commands", "--cache", $"cache{spec.Length}"])
                .Succeeds();
            Assert.Equal(
                "{\"a\":\"007\",\"b\":7,\"c\":\"true\"}",
                JsonNode.Parse(File.ReadAllText(In("request")))!["parameters"]!.ToJsonString()
            );
        }

        Assert.Equal("script.sh\n", File.ReadAllText(In("name")));
    }

    [Fact]
    public void JUnit_cases_have_names_of_their_own_and_their_detail_as_text()
    {
        Run(
                Neutral
                    + "expect: [{table: summary, column: individuals, equals: 50}, {table: summary, column: "
                    + "individuals, equals: 7}]",
                "--junit",
                In("junit.xml")
            )
            .Exits(1);
        var report = XDocument.Load(In("junit.xml"));
        Assert.Equal(3, report.Descendants("testcase").DistinctBy(each => (string?)each.Attribute("name")).Count());
        Assert.Contains("50", report.Descendants("failure").Single().Value);
    }

    [Theory]
    [InlineData("{type: pc, size: 1e9, c: 0, m: 1e-9}\nmetacommunity: {type: even, species: 9}", "m is 1E-09")]
    [InlineData("{type: drift, size: 100, nu: 0.1, steps: 1e12}", "lower steps")]
    [InlineData("{type: msl, species: 4, abundance: 1e6, web: cyclic}", "square of the 4,000,000 individuals")]
    public void Very_long_work_is_announced(string model, string cause) =>
        On($"untb: 1\nmodel: {model}", "plan").Succeeds("will take very long", cause);

    [Fact]
    public void Yaml_is_read_whole_and_written_safely()
    {
        Write("a\u00A0b.csv", Counts);
        Run(
                "untb:\u00A01\ntitle: \"a\\e\\x7F\\u202Eb\"\ndata: {<<: [{file: \"a\u00A0b.csv\"}, {file: other, pool: "
                    + "true}]}"
            )
            .Succeeds("J = 3030");
        Assert.DoesNotMatch("[\u001B\u007F\u202E]", File.ReadAllText(In("results/spec/spec.yaml")));
        Untb("check", In("results/spec/spec.yaml")).Succeeds();
        On($"{Neutral}---\n---\nseed: 2", "check").IsRefused("second YAML document");
    }

    [Fact]
    public void Series_that_agree_to_four_digits_stay_apart()
    {
        Run(
                Neutral.Replace("m: 0.5", "m: $m")
                    + "grid: {m: [0.50001, 0.50002]}\nplots: [{table: summary, x: richness, y: shannon, series: m}]"
            )
            .Succeeds();
        var figures = string.Concat(Directory.GetFiles(In("results/spec/figures"), "plot*").Select(File.ReadAllText));
        Assert.All(["m = 0.50001", "m = 0.50002"], name => Assert.Contains(name, figures));
    }

    private static void Edit(string archive, string name, Func<string, string> change)
    {
        using var zip = ZipFile.Open(archive, ZipArchiveMode.Update);
        var entry = zip.GetEntry(name)!;
        string text;
        using (var reader = new StreamReader(entry.Open()))
        {
            text = reader.ReadToEnd();
        }

        entry.Delete();
        using var writer = new StreamWriter(zip.CreateEntry(name).Open());
        writer.Write(change(text));
    }
}
