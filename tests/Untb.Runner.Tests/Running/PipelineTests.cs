using Untb.Runner.Running;
using Untb.Runner.Specs;
using Untb.Runner.Storage;

namespace Untb.Runner.Tests;

public class PipelineTests : Sandbox
{
    [Fact]
    public void A_spec_runs_without_a_command_line_and_gives_the_tables_of_the_command()
    {
        Run(Sweep).Succeeds();
        var specs = SpecSet.Load([In("spec.yaml")], new SpecRequest());

        var outcome = new Pipeline().Run(specs, new Cache(In("other-cache")), In("direct"));

        Assert.True(outcome.IsComplete);
        Assert.Equal(0, outcome.Cached);
        AssertSameTables("results", "direct");
    }

    [Fact]
    public void A_warning_about_a_census_is_given_once()
    {
        var outcome = Untb("summary", Write("a.csv", "species,count\na,5\nb,3\na,2\n")).Succeeds();
        Assert.Single(outcome.Errors.Split('\n'), line => line.Contains("is repeated"));
    }
}
