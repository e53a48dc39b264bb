using System.Text.Json.Nodes;

namespace Untb.Runner.Tests;

public class ScriptTests : Sandbox
{
    private const string Scripted =
        "untb: 1\nmodel: {type: command, run: sh, script: model.sh, size: 6, timeout: 60}\nreplicates: 1";
    private const string Timed =
        "untb: 1\nmodel: {type: command, run: sh, script: model.sh, size: 6, censuses: 2}\nreplicates: 1";
    private const string Unsized = "untb: 1\nmodel: {type: command, run: sh, script: model.sh}\nreplicates: 1";

    [Needs("sh")]
    public void A_script_runs_only_with_the_flag_and_counts_by_its_content()
    {
        Write("model.sh", $"touch '{In("ran")}'; echo 3 2 1");
        On(Scripted, "check").Succeeds();
        On(Scripted, "plan", "--allow-commands").Succeeds();
        Run(Scripted).IsRefused("--allow-commands");
        On(Scripted, "pack", "-o", In("run.zip")).IsRefused("--allow-commands");
        Assert.False(File.Exists(In("ran")));
        On(Scripted, "pack", "-o", In("run.zip"), "--allow-commands").Succeeds();
        File.Delete(In("ran"));
        Untb("unpack", In("run.zip"), In("opened")).Succeeds();
        Untb("verify", In("run.zip")).IsRefused("--allow-commands");
        Assert.Equal(0, Run(Scripted, "--allow-commands").Succeeds().Steps.Computed);
        Assert.False(File.Exists(In("ran")));
        Write("model.sh", "echo 5 1");
        Assert.Equal(2, Run(Scripted, "--allow-commands").Succeeds().Steps.Computed);
        Assert.Equal([2], Column("summary", "richness"));
    }

    [Needs("sh")]
    public void A_scripts_faults_are_reported()
    {
        foreach (
            var (script, message) in new[]
            {
                ("echo 3 two 1", "'two', which is not a count"),
                ("echo 3 -2 5", "'-2', which is not a count"),
                ("echo 3 2 1; echo 6", "printed 2 lines, but count was 1"),
                ("echo 3 2", "holds 5 individuals, but model.size is 6"),
            }
        )
        {
            Write("model.sh", script);
            Run(Scripted, "--allow-commands").Exits(3, message);
        }

        Write("model.sh", "sleep 600");
        Run(Scripted, "--allow-commands", "--set", "model.timeout=0.3").Exits(3, "time limit of 0.3 s");
        Run(Scripted, "--allow-commands", "--set", "model.run=no-such-program")
            .Exits(3, "cannot start 'no-such-program'");
    }

    [Needs("sh")]
    public void A_script_prints_sites_through_time_with_named_or_numbered_species()
    {
        foreach (
            var (lines, one, other) in new[]
            {
                ("5 1\n4 2\n0 6\n6 0", "sp1", "sp2"),
                ("7=5 12=1\n12=2 7=4\n12=6\n7=6 12=0", "7", "12"),
                ("red oak=5, ash=1\n{\"ash\": 2, \"red oak\": 4}\nash=6\nred oak=6", "red oak", "ash"),
            }
        )
        {
            Write("model.sh", $"cat >'{In("request")}'; echo '{lines}'");
            Run(Timed + "\nanalyses: [abundances]", "--allow-commands", "--set", "model.sites=2").Succeeds();
            Assert.Equal(
                [$"1 0 {one} 5", $"1 0 {other} 1", $"1 1 {one} 4", $"1 1 {other} 2", $"2 0 {other} 6", $"2 1 {one} 6"],
                Table("abundances")
                    .Rows.Select(row => $"{row["sample"]} {row["time"]} {row["species"]} {row["abundance"]}")
            );
        }

        Assert.Equal(
            "{\"censuses\":2,\"sites\":2,\"size\":6,\"interval\":1}",
            JsonNode.Parse(File.ReadAllText(In("request")))!["parameters"]!.ToJsonString()
        );
    }

    [Needs("sh")]
    public void Faults_in_censuses_and_names_are_reported()
    {
        foreach (
            var (lines, message) in new[]
            {
                ("5 1", "printed 1 line, but count was 1 and censuses was 2"),
                ("5 1\noak=6", "only one of them names its species"),
                ("oak=3 oak=3\noak=6", "names 'oak' twice"),
                ("red oak=3 ash=3\noak=6", "'red', which is not name=count"),
                ("=6\noak=6", "a count without a name"),
                ("oak=6\n{oak: 6}", "line 2 of the script's output is not a JSON object"),
                ("oak=6\n{\"oak\": 5.5}", "'5.5', which is not a count"),
            }
        )
        {
            Write("model.sh", $"echo '{lines}'");
            Run(Timed, "--allow-commands").Exits(3, message);
        }
    }

    [Needs("python3")]
    public void A_script_can_be_calibrated_and_tested()
    {
        Copy(Repository.PathOf("docs/examples/command"), Root);
        Run(
                File.ReadAllText(In("urn.yaml")),
                "--allow-commands",
                "--set",
                "grid.handicap=[0]",
                "--set",
                "model.size=150",
                "--set",
                "model.m=fit",
                "--set",
                "replicates=10",
                "--set",
                "metacommunity.theta=fit",
                "--set",
                "targets={richness: 20, shannon: 2.45, replicates: 8}"
            )
            .Succeeds();
        Assert.NotEmpty(Column("power", "solution"));
        Assert.All(Column("calibration", "richness"), richness => Assert.InRange(richness, 13, 27));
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
            Run(Unsized, "--allow-commands").Exits(3, message);
        }

        Write("model.sh", "echo '[5, 3, 1]'");
        Run(Unsized, "--allow-commands").Succeeds();
        Assert.Equal([3], Column("summary", "richness"));
    }

    [Needs("sh")]
    public void A_script_keeps_its_extension_and_its_quoted_parameters_and_no_stray_program_runs()
    {
        Child.Run(Root, ["chmod", "+x", Write("sh", "#!/bin/sh\necho 9")]).Succeeds();
        Write("model.sh", $"cat >'{In("request")}'; echo $0 >'{In("name")}'; echo 2 1");
        Write("spec.yaml", Unsized.Replace("model.sh", "model.sh, parameters: {a: \"007\", b: 7, c: 'true'}"));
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

    [Needs("sh")]
    public void A_script_may_name_its_sites_and_times_and_the_species_of_a_lone_community()
    {
        static string Line(string site, int time) =>
            $$$"""echo '{"sample": "{{{site}}}", "time": {{{time}}}, "counts": {"oak": 6}}';""";
        Outcome Print(params string[] lines)
        {
            Write("model.sh", string.Concat(lines));
            return Run(Timed, "--allow-commands", "--set", "model.sites=2");
        }

        Print(Line("hill", 3), Line("hill", 10), Line("fen", 3), Line("fen", 10)).Succeeds();
        Assert.Equal(
            ["hill 3", "hill 10", "fen 3", "fen 10"],
            Table("summary").Rows.Select(row => $"{row["sample"]} {row["time"]}")
        );
        Print(Line("hill", 3), Line("fen", 3), Line("hill", 10), Line("fen", 10)).Exits(3, "'fen' out of turn");
        Print(Line("hill", 3), Line("hill", 3), Line("fen", 3), Line("fen", 3)).Exits(3, "same rising times");

        Write("model.sh", Line("hill", 3));
        Run(Scripted, "--allow-commands").Exits(3, "set model.sites");
        Write("model.sh", "echo ash=1 oak=5");
        Run(Scripted + "\nanalyses: [abundances]", "--allow-commands").Succeeds();
        Assert.Equal(["oak", "ash"], Table("abundances").Rows.Select(row => $"{row["species"]}"));
    }
}
