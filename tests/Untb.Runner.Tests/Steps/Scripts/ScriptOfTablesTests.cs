using System.Text.Json.Nodes;

namespace Untb.Runner.Tests;

public class ScriptOfTablesTests : Sandbox
{
    private const string Grid = """
        untb: 1
        grid: {rate: [0.2, 0.5]}
        model: {type: neutral, size: 30, m: $rate}
        metacommunity: {type: logseries, theta: 5}
        replicates: 2
        analyses:
          summary:
          own: {type: command, run: sh, script: own.sh, per: run, tables: [summary]}
        """;

    public ScriptOfTablesTests() => Write("own.sh", $"cat >'{In("request")}'; echo slope; echo 0.5");

    private JsonObject Sent => JsonNode.Parse(File.ReadAllText(In("request")))!["tables"]!.AsObject();

    [Needs("sh")]
    public void It_gets_the_finished_tables_and_runs_again_only_when_they_may_differ()
    {
        Assert.Equal(5, Run(Grid, "--allow-commands").Succeeds().Steps.Computed);
        Assert.Equal([0.5], Column("own", "slope"));
        Assert.Equal(["slope"], Table("own").Schema.Columns.Select(column => column.Name));
        var sent = Sent["summary"]!.AsArray().Select(row => (double)row!["richness"]!);
        Assert.Equal(Column("summary", "richness"), sent);
        Assert.Equal(0, Run(Grid, "--allow-commands").Succeeds().Steps.Computed);

        Assert.Equal(1, Run(Grid.Replace("rate", "m"), "--allow-commands").Succeeds().Steps.Computed);
        Assert.Equal([0.2, 0.2, 0.5, 0.5], Sent["summary"]!.AsArray().Select(row => (double)row!["m"]!));
        Assert.Equal(3, Run(Grid, "--allow-commands", "--force", "summary").Succeeds().Steps.Computed);
    }

    [Needs("sh")]
    public void It_waits_for_every_shard()
    {
        Assert.Equal(2, Run(Grid, "--allow-commands", "--shard", "1/2").Succeeds().Steps.Computed);
        Assert.Equal(2, Run(Grid, "--allow-commands", "--shard", "2/2").Succeeds().Steps.Computed);
        Assert.Equal(1, Run(Grid, "--allow-commands").Succeeds().Steps.Computed);
    }

    [Needs("sh")]
    public void By_default_it_gets_every_table_and_it_does_not_run_after_a_failure()
    {
        Write("counts.txt", "5\n2\n1\n");
        const string Spec = """
            untb: 1
            data: counts.txt
            analyses:
              own: {type: command, run: sh, script: own.sh, per: run}
              first: {type: command, run: sh, script: first.sh}
            """;
        Write("first.sh", "exit 1");
        Run(Spec, "--allow-commands").Exits(3, "step first failed");
        Assert.False(File.Exists(In("request")));

        Write("first.sh", "echo n; echo Inf");
        Run(Spec, "--allow-commands").Succeeds();
        Assert.Equal(["first", "overview"], Sent.Select(table => table.Key));
        Assert.Equal("1e999", Sent["first"]![0]!["n"]!.ToJsonString());
        Assert.Equal(8, (int)Sent["overview"]![0]!["individuals"]!);
    }

    [Theory]
    [InlineData("tables=[sumary]", "did you mean 'summary'?")]
    [InlineData("tables=[own]", "no earlier table")]
    [InlineData("parameters={m: $rate}", "runs once for the whole grid")]
    [InlineData("per=sample", "no effect without per: run")]
    [InlineData("batch=5", "no effect with per: run")]
    public void A_bad_declaration_is_refused(string change, string message) =>
        On(Grid, "check", "--set", $"analyses.own.{change}").IsRefused(message);
}
