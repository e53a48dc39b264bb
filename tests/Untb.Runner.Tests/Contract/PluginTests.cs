namespace Untb.Runner.Tests;

public class PluginTests : Sandbox
{
    private static readonly string Plugin = Path.Combine(AppContext.BaseDirectory, "Example.Plugin.dll");

    // The last sample has one species, and so no fit.
    private static readonly string Census =
        "site,species,count\n" + Sample("a", 3) + Sample("b", 60) + Sample("c", 2) + Sample("d", 70) + "e,Acer sp0,9\n";

    [Fact]
    public void A_plugin_adds_steps_only_when_it_is_named()
    {
        var spec = File.ReadAllText(Repository.PathOf("docs/examples/plugin/geometric.yaml"));
        Run(spec).IsRefused("unknown model type 'geometric'");
        Child.Run(Root, [.. Child.Tool, "run", "spec.yaml", "--plugin", Plugin]).Succeeds("1 of 1 expectations met");
        Assert.Equal(50, Table("berger_parker").RowCount);
        Untb("steps", "--plugin", Plugin).Succeeds("geometric (size, share)");
        Run(spec, "--plugin", Write("text.dll", "no assembly")).IsRefused("cannot load it");
    }

    [Fact]
    public void A_plugins_test_gets_its_power_and_detectability()
    {
        const string Spec = """
            untb: 1
            grid: {theta: [2, 20]}
            model: {type: neutral, size: 300, m: 0.5}
            metacommunity: {type: logseries, theta: $theta}
            replicates: 30
            analyses: {detectability: {along: theta}}
            tests: {dominance: {bootstrap: 50}, singletons: {bootstrap: 50, alpha: 0.6}}
            """;
        Run(Spec, "--plugin", Plugin).Succeeds("power of the singletons test", "The singletons test reaches 80%");
        var counted = Table("singletons").Rows.GroupBy(row => row["theta"]);
        Assert.Equal(
            counted.Select(cell => (double)cell.Count(row => row["p_value"].Real < 0.6)),
            Table("power").Rows.Where(row => row["test"] == "singletons").Select(row => row["rejections"].Real)
        );
        Assert.All(Table("singletons").Rows, row => Assert.Equal(row["p_value"].Real < 0.6, row["rejected"].IsTrue));
    }

    [Fact]
    public void A_plugins_test_is_adjusted_for_and_has_its_place_in_the_verdict()
    {
        var census = Write("wood.csv", Census);
        string[] command = ["test", census, "--plugin", Plugin, "--tests", "singletons,neutrality,dominance"];
        Untb(command).Succeeds("The singletons test asks", "singletons_adj", "by singletons: e (it has no p-value)");

        // Benjamini and Hochberg's adjustment of the four p-values, by its definition.
        var rows = Untb([.. command, "--format", "json"]).Succeeds().Json.AsArray().Take(4).ToList();
        var sorted = rows.Select(row => (double)row!["p_value"]!).Order().ToList();
        Assert.All(rows, row =>
        {
            var bounds = sorted.Select((p, index) => (P: p, Bound: p * 4 / (index + 1)));
            var expected = bounds.Where(each => each.P >= (double)row!["p_value"]!).Min(each => each.Bound);
            Assert.Equal(expected, (double)row!["p_adjusted"]!, 1e-12);
        });
        Assert.NotNull(rows[0]!["dominance_p_adjusted"]);
    }

    [Fact]
    public void The_power_command_takes_a_plugins_test()
    {
        string[] flags = ["--models", "hl", "--pools", "logseries", "--strengths", "0.2", "--replicates", "5"];
        string[] folders = ["--out", In("results"), "--cache", In(".untb")];
        var census = Write("wood.txt", "90\n41\n30\n17\n12\n9\n5\n5\n3\n2\n2\n1\n1\n1\n");
        Untb(["power", census, "--plugin", Plugin, "--tests", "singletons", .. flags, .. folders])
            .Succeeds("by singletons");
        Assert.All(Table("power", "results/wood-power").Rows, row => Assert.Equal("singletons", $"{row["test"]}"));
        Untb("test", census, "--tests", "singletons").IsRefused("--tests: there is no test 'singletons'");
    }

    private static string Sample(string site, int singletons)
    {
        int[] counts = [200, 90, 40, 30, 20, 12, 8, 5, 3, 2, .. Enumerable.Repeat(1, singletons)];
        return string.Concat(counts.Select((count, index) => $"{site},Acer sp{index},{count}\n"));
    }
}
