using System.IO.Compression;
using System.Text.RegularExpressions;
using Untb.Runner.Contract;

namespace Untb.Runner.Tests;

/// <summary>Nothing is lost or leaked on the way through an archive.</summary>
public class ArchiveTests : Sandbox
{
    private const string Counts = "site,Secreta alba,Secreta nigra,Secreta rubra\nA,3017,12,1\n";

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
            ["ewens.parquet", "overview.parquet"],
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

    [Needs("sh")]
    public void A_refused_script_is_named_in_its_archive()
    {
        const string Spec = "untb: 1\nmodel: {type: command, run: sh, script: model.sh}\nreplicates: 1";
        Write("model.sh", "echo 2 1");
        On(Spec, "pack", "-o", In("run.zip"), "--allow-commands").Succeeds();
        Assert.StartsWith("run.zip/spec.yaml: ", Untb("verify", In("run.zip")).IsRefused("untb unpack").Errors);
    }

    [Needs("sh")]
    public void A_file_that_changes_during_a_run_keeps_the_hash_of_what_was_read_and_is_not_packed()
    {
        const string Spec = """
            untb: 1
            model: {type: command, run: sh, script: model.sh}
            metacommunity: {type: data, file: pool.csv}
            replicates: 1
            """;
        Write("pool.csv", Counts);
        Write("model.sh", $"echo B,1,1,1 >>'{In("pool.csv")}'; echo 2 1");
        Run(Spec, "--allow-commands").Succeeds();
        Assert.Contains(Hashes.OfText(Counts), File.ReadAllText(In("results/spec/manifest.json")));
        On(Spec, "pack", "-o", In("run.zip"), "--allow-commands").IsRefused("pool.csv changed during the run");
        Assert.False(File.Exists(In("run.zip")));
    }

    [Fact]
    public void A_plugin_is_named_and_another_build_of_it_excuses_nothing()
    {
        string[] plugin = ["--plugin", Fixture("plugin-0.2/Released.Plugin.dll")];
        const string Spec =
            "untb: 1\nmodel: {type: geometric, size: 99, share: 0.3}\nreplicates: 2\nanalyses: dominance";
        On(Spec, "pack", ["-o", In("run.zip"), .. plugin]).Succeeds("verify run.zip --plugin Released.Plugin.dll");
        Untb("verify", In("run.zip")).IsRefused("(geometric, dominance)", "get the plug-in Released.Plugin.dll");

        // Another share stands in for what the other build computed.
        Edit(In("run.zip"), "spec.yaml", text => text.Replace("share: 0.3", "share: 0.35"));
        void SetRevision(string revision) =>
            Edit(In("run.zip"), "manifest.json", text => Regex.Replace(text, "1\\+[0-9a-f]+", revision));
        SetRevision("1+0");
        Untb(["verify", In("run.zip"), "--format", "csv", .. plugin]).Exits(1, "dominance,different", "not the build");
        SetRevision("2+0");
        Untb(["verify", In("run.zip"), "--format", "csv", .. plugin]).Exits(1, "dominance,unchecked");
    }
}
