using Untb.Runner.Contract;
using Untb.Runner.Planning;
using Untb.Runner.Running;
using Untb.Runner.Specs;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

/// <summary>The DAG follows from what the steps declare, and what cannot be had is found before any work.</summary>
public class InputTests : Sandbox
{
    [Theory]
    [InlineData("absent", "spec.yaml:5:12: first needs the analysis 'absent', but there is none")]
    [InlineData("second", "first needs second needs first, which is a circle")]
    [InlineData("detectability", "first needs detectability, whose rows belong to no one cell")]
    public void An_input_that_cannot_be_had_is_refused(string need, string message)
    {
        var error = Assert.Throws<UserException>(() => Load(new Reader("first", need), new Reader("second", "first")));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_table_depends_on_what_is_upstream_of_it_and_on_nothing_else()
    {
        var plan = Planner.Compile(Load(new Reader("first", "second"), new Reader("second", "ewens")).Specs).Parts[0];
        Assert.Equal(["ewens", "first", "logseries", "neutral", "second"], plan.Upstream("first").Order());
        Assert.Equal(["logseries", "neutral", "summary"], plan.Upstream("summary").Order());
    }

    [Fact]
    public void Any_step_that_runs_commands_needs_consent()
    {
        var specs = Load(new Reader("first", "summary", runsCommands: true));
        var error = Assert.Throws<UserException>(() => new Pipeline().Run(specs, new Cache(In("cache")), In("out")));
        Assert.Contains("its step first runs a script", error.Message);
        Assert.Throws<UserException>(() => new Pipeline().RunInMemory(specs.Specs[0]));
        Assert.True(new Pipeline { AllowsCommands = true }.RunInMemory(specs.Specs[0]).IsComplete);
    }

    private SpecSet Load(params Component[] plugins) =>
        SpecSet.Load(
            [Write("spec.yaml", Neutral.Replace("summary, ewens", "first, summary"))],
            new SpecRequest { Registry = Registry.BuiltIn.With(plugins) }
        );

    private sealed class Reader(string name, string need, bool runsCommands = false) : CellAnalysis
    {
        public override string Name => name;

        public override string Description => "";

        public override int Version => 1;

        public override bool RunsCommands => runsCommands;

        public override IReadOnlyList<string> Needs => [need];

        public override IReadOnlyList<TableSchema> Tables => [new(name, "", [new("rows", ColumnType.Integer)])];

        protected override void Analyse(CellInput cell, Work work) =>
            work.Output.Add(Tables[0], cell.Rows(need).Count());
    }
}
