using Untb.Runner.Contract;
using Untb.Runner.Planning;
using Untb.Runner.Settings;
using Untb.Runner.Specs;

namespace Untb.Runner.Tests;

/// <summary>What goes into a cache key. A change here would make every user compute everything again.</summary>
public class KeyTests : Sandbox
{
    [Fact]
    public void Replicates_fall_into_the_released_blocks()
    {
        int[] widths = [.. Enumerable.Repeat(10, 5), .. Enumerable.Repeat(50, 19), 250, 7];
        Assert.Equal(widths, Blocks.Of(1257).Select(block => block.Count));
        Assert.Equal((1251, 7), Blocks.Of(1257).Last());
    }

    [Theory]
    [InlineData(5)]
    [InlineData(400)]
    [InlineData(100_000)]
    public void Blocks_are_counted_roughly_without_being_listed(int replicates) =>
        Assert.InRange(Blocks.AboutHowMany(replicates) - Blocks.Of(replicates).Count(), 0, 19);

    [Fact]
    public void Options_have_one_spelling()
    {
        var options = Options.Empty.With("b", -0.0).With("a", new[] { 1e-4, double.PositiveInfinity }).With("c", "é");
        Assert.Equal("""{"a":[0.0001,"inf"],"b":0,"c":"\u00E9"}""", options.ToString());
    }

    [Fact]
    public void A_key_is_the_hash_of_the_step_and_of_its_census_by_content()
    {
        Write("a.csv", "species,count\noak,2\nash,5\n");
        var specs = SpecSet.Load([Write("spec.yaml", "untb: 1\ndata: a.csv")], new SpecRequest());
        var nodes = Planner.Compile(specs.Specs).Nodes;

        var content = Hashes.OfText(string.Join('\0', "all", 2, "ash", 5, "oak", 2, ""));
        var data = Hashes.OfText($"data\n1\n{{\"content\":\"{content}\"}}\n\n");
        Assert.Equal([data, Hashes.OfText($"summary\n1\n{{}}\n\n{data}")], nodes.Select(node => node.Key));
    }

    [Theory]
    [InlineData("power", true)]
    [InlineData("detectability", true)]
    [InlineData("gst", false)]
    [InlineData("etienne", false)]
    public void Only_steps_that_sum_up_others_are_light(string name, bool isLight) =>
        Assert.Equal(isLight, new Node(Registry.BuiltIn.Get<Step>(name), Options.Empty, null, []).IsLight);

    [Fact]
    public void A_node_keeps_a_key_that_it_is_given_and_is_named_by_its_place()
    {
        var step = Registry.BuiltIn.Get<Step>("summary");
        var node = new Node(step, Options.Empty, null, [], "given") { SpecName = "s", Where = "c=1" };
        Assert.Equal(("given", "s: summary [c=1]"), (node.Key, node.ToString()));
        Assert.Equal("s: summary", new Node(step, Options.Empty, null, []) { SpecName = "s" }.ToString());
    }
}
