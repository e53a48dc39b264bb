using System.Text.Json.Nodes;

namespace Untb.Runner.Tests;

public class DiffTests : Sandbox
{
    private const string Census = """
        untb: 1
        data: wood.csv
        analyses: [summary, spectrum]
        tests: {neutrality: {bootstrap: 200}}
        """;

    private const string Wood = "species,count\nash,40\noak,12\nyew,5\nelm,2\nbox,1\nfir,1\n";

    [Fact]
    public void A_fall_in_power_is_told_first_with_the_setting_behind_it()
    {
        const string Spec = """
            untb: 1
            model: {type: pc, size: 500, c: 22, m: 0.02}
            metacommunity: {type: logseries, theta: 50}
            replicates: 200
            analyses: [summary]
            tests: {neutrality: {bootstrap: 100}}
            """;
        var json = Diff(Spec, Spec.Replace("0.02", "0.05", StringComparison.Ordinal));
        var first = json["changes"]![0]!;
        Assert.Equal("power power true", $"{first["table"]} {first["column"]} {first["beyond_noise"]}");

        // The powers at another seed and 800 replicates, to within three standard errors of 200.
        Assert.Equal(0.92, (double)first["old"]!, 0.06);
        Assert.Equal(0.70, (double)first["new"]!, 0.1);

        var markdown = Untb("diff", In("old"), In("new"), "--format", "markdown", "--fail-on-change");
        markdown.Exits(1, "| model.m | 0.02 | 0.05 |", "| summary | richness (median) |");
        Assert.StartsWith("**Changed:** power went from ", markdown.Output.Split("\n\n")[1]);
    }

    // At the promised 1%, two alarms or more in 5 would come once in a thousand times.
    [Fact]
    public void A_new_seed_alone_is_quiet()
    {
        const string Spec = """
            untb: 1
            grid: {m: [0.05, 0.2, 0.8]}
            model: {type: neutral, size: 30, m: $m}
            metacommunity: {type: logseries, theta: 5}
            replicates: 30
            analyses: [summary]
            """;
        var statuses = Enumerable
            .Range(1, 5)
            .Select(pair => Diff($"{Spec}\nseed: {2 * pair}", $"{Spec}\nseed: {2 * pair + 1}"))
            .Select(json => $"{json["specs"]![0]!["status"]}")
            .ToList();
        Assert.InRange(statuses.Count(status => status == "within_noise"), 4, 5);
    }

    [Fact]
    public void A_bootstraps_p_value_may_move_but_the_estimate_beside_it_may_not()
    {
        Write("wood.csv", Wood);
        var reseeded = Diff(Census, $"{Census}\nseed: 2");
        Assert.Equal([false], Verdicts(reseeded, "neutrality", "p_value"));
        Assert.False((bool)reseeded["changed"]!);

        Write("wood.csv", Wood.Replace("40", "41", StringComparison.Ordinal));
        Run(Census, "--out", In("new")).Succeeds();
        var recounted = Diff();
        Assert.Equal([true], Verdicts(recounted, "neutrality", "theta_hat"));
        Assert.Equal([false], Verdicts(recounted, "neutrality", "p_value"));
        Assert.Equal("data wood.csv", $"{recounted["inputs"]![0]!["kind"]} {recounted["inputs"]![0]!["name"]}");
        Assert.Equal(
            ["spectrum added 41", "spectrum removed 40"],
            Items(recounted, "rows").Select(row => $"{row["table"]} {row["status"]} {row["labels"]!["abundance"]}")
        );
    }

    [Fact]
    public void The_same_replicates_analysed_otherwise_are_a_change_however_few()
    {
        var json = Diff(Neutral, Neutral.Replace("ewens", "ewens: {support: 2.001}", StringComparison.Ordinal));
        Assert.Equal([true], Verdicts(json, "ewens", "theta_low"));
    }

    [Fact]
    public void Too_few_replicates_are_called_neither_a_change_nor_noise()
    {
        var json = Diff(Neutral, Neutral.Replace("size: 50", "size: 500", StringComparison.Ordinal));
        Assert.Equal([null], Verdicts(json, "summary", "individuals"));
        Untb("diff", In("old"), In("new"), "--fail-on-change").Succeeds("cannot be judged", "too few replicates");
    }

    [Fact]
    public void Cells_are_joined_on_their_labels_and_those_that_came_or_went_are_listed()
    {
        var spec = Neutral.Replace("m: 0.5", "m: $m", StringComparison.Ordinal);
        var json = Diff($"{spec}\ngrid: {{m: [0.1, 0.5]}}", $"{spec}\ngrid: {{m: [0.5, 1]}}");
        Assert.Empty(Items(json, "changes"));
        Untb("diff", In("old"), In("new"), "--fail-on-change")
            .Exits(1, "Rows added to summary, ewens: m=1.", "Rows removed from summary, ewens: m=0.1.");
    }

    [Fact]
    public void Folders_of_specs_are_matched_by_name_from_any_depth()
    {
        Write("paper/a.yaml", Neutral);
        var removed = Write("paper/b.yaml", Neutral);
        Untb("run", In("paper"), "--out", In("old"), "--cache", In(".untb")).Succeeds();
        File.Move(removed, In("paper/c.yaml"));
        Untb("run", In("paper"), "--out", In("new"), "--cache", In(".untb")).Succeeds();
        var json = Untb("diff", In("old/paper"), In("new"), "--format", "json").Succeeds().Json;
        Assert.Equal(
            ["b removed", "paper/a same", "paper/c added"],
            Items(json, "specs").Select(spec => $"{spec["spec"]} {spec["status"]}")
        );
        Untb("diff", In("old/paper/a"), In("new"), "--fail-on-change").Succeeds("No change.");
    }

    [Fact]
    public void An_archive_equals_the_folder_that_it_was_packed_from()
    {
        Write("wood.csv", Wood);
        On(Census, "pack", "-o", In("run.zip")).Succeeds();
        var json = Untb("diff", In("run.zip"), In("results"), "--format", "json").Succeeds().Json;
        Assert.Equal("same", $"{json["specs"]![0]!["status"]}");
    }

    [Theory]
    [InlineData("formats-1/results")]
    [InlineData("formats-1/sweep.zip")]
    public void The_first_releases_results_open_as_the_old_side(string old)
    {
        Untb("run", Fixture("formats-1/sweep.yaml"), "--out", In("new"), "--cache", In(".untb")).Succeeds();
        Untb("diff", Fixture(old), In("new"), "--fail-on-change").Succeeds("untb 0.1.0", "has a new column, test");
    }

    [Fact]
    public void Two_manifests_without_roles_take_them_from_todays_steps()
    {
        Write("wood.csv", Wood);
        Run(Census, "--out", In("old")).Succeeds();
        Write("wood.csv", Wood.Replace("40", "41", StringComparison.Ordinal));
        Run(Census, "--out", In("new")).Succeeds();
        EditManifests(manifest => manifest.Remove("roles"));
        Assert.Equal([true], Verdicts(Diff(), "neutrality", "theta_hat"));
        Assert.Equal([false], Verdicts(Diff(), "neutrality", "p_value"));
    }

    // The second is what a later release might write.
    [Theory]
    [InlineData("Unknown")]
    [InlineData("Correlated")]
    public void A_column_of_unknown_noise_is_not_judged(string noise)
    {
        var spec = Neutral.Replace("replicates: 3", "replicates: 20", StringComparison.Ordinal);
        var json = Diff(spec, spec.Replace("size: 50", "size: 60", StringComparison.Ordinal));
        Assert.Equal([true], Verdicts(json, "summary", "individuals"));
        EditManifests(manifest => manifest["roles"]!["summary"]!["columns"]!["individuals"]!["noise"] = noise);
        Assert.Equal([null], Verdicts(Diff(), "summary", "individuals"));
    }

    [Fact]
    public void What_holds_no_results_is_refused()
    {
        Run(Neutral).Succeeds();
        Untb("diff", In("absent"), In("results")).IsRefused("absent: there is no such folder or archive");
        Untb("diff", In(".untb"), In("results")).IsRefused("holds no results");
        Untb("diff", In("spec.yaml"), In("results")).IsRefused("not a whole untb archive");
        Copy(In("results"), In("broken"));
        Write("broken/spec/summary.parquet", "cut short");
        Untb("diff", In("broken"), In("results")).IsRefused("broken/spec/summary.parquet: this is not a readable");
        Write("broken/spec/manifest.json", "{");
        Untb("diff", In("broken"), In("results")).IsRefused("manifest.json is damaged");
    }

    private static IEnumerable<JsonNode> Items(JsonNode json, string list) => json[list]!.AsArray().OfType<JsonNode>();

    private static List<bool?> Verdicts(JsonNode json, string table, string column) =>
        [
            .. Items(json, "changes")
                .Where(change => $"{change["table"]}" == table && $"{change["column"]}" == column)
                .Select(change => (bool?)change["beyond_noise"]),
        ];

    private JsonNode Diff() => Untb("diff", In("old"), In("new"), "--format", "json").Succeeds().Json;

    private JsonNode Diff(string old, string now)
    {
        Run(old, "--out", In("old")).Succeeds();
        Run(now, "--out", In("new")).Succeeds();
        return Diff();
    }

    private void EditManifests(Action<JsonObject> edit)
    {
        foreach (var path in new[] { "old/spec/manifest.json", "new/spec/manifest.json" })
        {
            var manifest = JsonNode.Parse(File.ReadAllText(In(path)))!.AsObject();
            edit(manifest);
            Write(path, manifest.ToJsonString());
        }
    }
}
