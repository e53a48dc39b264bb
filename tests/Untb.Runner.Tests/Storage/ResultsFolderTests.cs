namespace Untb.Runner.Tests;

public class ResultsFolderTests : Sandbox
{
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
}
