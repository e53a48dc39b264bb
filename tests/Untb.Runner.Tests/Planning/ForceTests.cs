namespace Untb.Runner.Tests;

public class ForceTests : Sandbox
{
    [Fact]
    public void A_step_and_what_follows_from_it_are_computed_again()
    {
        Assert.Equal((3, 0), Run(Neutral).Succeeds().Steps);
        Assert.Equal((1, 2), On(Neutral, "plan", "--force", "ewens", "--format", "json").Succeeds("--force").Steps);
        Assert.Equal((1, 2), Run(Neutral, "--force", "ewens").Succeeds().Steps);
        Assert.Equal((3, 0), Run(Neutral, "--force", "neutral").Succeeds().Steps);
        Run(Neutral, "--force", "ewen").IsRefused("did you mean 'ewens'?");
        Run(Neutral, "--force", "ewens", "--shard", "1/2").IsRefused("cannot go with --shard");
        Assert.Equal((0, 3), Run(Neutral).Succeeds().Steps);
    }

    [Needs("sh")]
    public void A_change_that_the_key_cannot_see_reaches_the_tables()
    {
        const string Spec = "untb: 1\nreplicates: 1\nmodel: {type: command, run: sh, script: model.sh}";
        Write("model.sh", $"cat '{Write("library", "2 1")}'");
        Run(Spec, "--allow-commands").Succeeds();
        Write("library", "5 1");
        Run(Spec, "--allow-commands", "--force", "command").Succeeds();
        Assert.Equal([6], Column("summary", "individuals"));
    }
}
