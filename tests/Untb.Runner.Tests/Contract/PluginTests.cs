namespace Untb.Runner.Tests;

public class PluginTests : Sandbox
{
    private static readonly string Plugin = Path.Combine(AppContext.BaseDirectory, "Example.Plugin.dll");

    [Fact]
    public void A_plugin_adds_steps_only_when_it_is_named()
    {
        var spec = File.ReadAllText(Repository.PathOf("docs/examples/plugin/geometric.yaml"));
        Run(spec).IsRefused("unknown model type 'geometric'");
        Child.Run(Root, [.. Child.Tool, "run", "spec.yaml", "--plugin", Plugin]).Succeeds("1 of 1 expectations met");
        Assert.Equal(50, Table("dominance").RowCount);
        Untb("steps", "--plugin", Plugin).Succeeds("geometric (size, share)");
        Run(spec, "--plugin", Write("text.dll", "no assembly")).IsRefused("cannot load it");
    }
}
