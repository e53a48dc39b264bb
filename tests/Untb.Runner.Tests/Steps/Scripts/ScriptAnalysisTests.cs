using System.Text.Json.Nodes;
using Untb.Runner.Contract;
using Untb.Runner.Execution.Slurm;
using Untb.Runner.Planning;
using Untb.Runner.Specs;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

public class ScriptAnalysisTests : Sandbox
{
    private const string Census = "untb: 1\ndata: {file: wood.csv, site: site, time: year}\n";
    private const string Model =
        "untb: 1\nmodel: {type: neutral, size: 20, m: 0.5}\nmetacommunity: {type: logseries, theta: 5}\n";

    public ScriptAnalysisTests() =>
        Write("wood.csv", "site,year,species,count\nfen,1990,ash,2\nfen,1990,oak,5\nfen,1995,oak,3\n");

    private static string Own(string keys = "", string name = "own") =>
        $"analyses:\n  {name}: {{type: command, run: sh, script: own.sh, {keys}}}\n";

    private Outcome Prints(string output, string spec)
    {
        Write("own.sh", $"cat >'{In("request")}'; cat <<'END'\n{output}\nEND");
        return Run(spec, "--allow-commands");
    }

    private List<string> Lines(string table) =>
        [.. Table(table).Rows.Select(row => string.Join('|', row.Table.Schema.Columns.Select(each => row[each.Name])))];

    [Needs("sh")]
    public void A_script_gets_labelled_samples_and_its_csv_becomes_a_table()
    {
        var spec = Census + Own("parameters: {q: [0, 1]}");
        Prints("sample,n,ok,note\r\nfen,-Inf,TRUE,\"a, \"\"b\"\"\"\r\nfen,NA,False,007\r\n", spec).Succeeds();
        Assert.Equal(["fen|1990|-inf|true|a, \"b\"", "fen|1995||false|007"], Lines("own"));

        var request = JsonNode.Parse(File.ReadAllText(In("request")))!;
        Assert.Equal("""{"q":[0,1]}""", request["parameters"]!.ToJsonString());
        Assert.Equal(
            """{"labels":{"sample":"fen","time":1990},"species":["oak","ash"],"counts":[5,2]}""",
            request["samples"]![0]!.ToJsonString()
        );
        Run(spec).IsRefused("its step own runs a script");
    }

    [Needs("sh")]
    public void Output_is_read_strictly()
    {
        foreach (
            var (output, message) in new[]
            {
                ("", "printed nothing"),
                ("1\n2", "'1', which is no name for a column"),
                ("\"\",n\n1,1\n2,2", "row.names = FALSE"),
                ("n,N\n1,1\n2,2", "'N' twice"),
                ("n,k\n1,1\n2", "row 2 of the script's output has 1 field"),
                ("n\n1", "printed 1 row below its header, but was sent 2 samples"),
                ("n\n1\n[1] \"done\"", "row 2 of the script's output has a stray quote"),
                ("time,n\n1995,1\n1990,2", "time '1995' in a row of time '1990'"),
            }
        )
        {
            Prints(output, Census + Own()).Exits(3, message);
        }
    }

    [Needs("sh")]
    public void Samples_go_in_batches_and_blocks_may_differ_in_a_columns_type()
    {
        // The first block of ten has only missing values, and the second has numbers.
        Write(
            "own.sh",
            $"echo >>'{In("calls")}'; echo n; grep -o '\"replicate\":[0-9]*' | sed 's/.*://; s/^.$/NA/; s/10/NA/'"
        );
        Run(Model + "replicates: 12\n" + Own(), "--allow-commands").Succeeds();
        Assert.Equal([.. Enumerable.Repeat(double.NaN, 10), 11, 12], Column("own", "n"));
        Assert.Equal(ColumnType.Real, Table("own").Schema.Find("n")!.Type);
        Assert.Equal(2, File.ReadAllLines(In("calls")).Length);
    }

    [Needs("sh")]
    public void A_datasets_script_prints_any_rows_and_numbers_them_in_a_batch()
    {
        Prints("species,trend\noak,-2\nash,-2\nyew,0", Census + Own("per: dataset")).Succeeds();
        Assert.Equal(["oak|-2", "ash|-2", "yew|0"], Lines("own"));
        Prints("species,trend", Census + Own("per: dataset")).Succeeds();
        Assert.Empty(Lines("own"));

        var batched = Model + "replicates: 3\n" + Own("per: dataset, batch: 50");
        Prints("n,dataset\n7,3\n8,1\n9,3", batched).Succeeds();
        Assert.Equal(["1|8", "3|7", "3|9"], Lines("own"));
        Prints("n\n7\n8\n9", batched).Exits(3, "print the column dataset");
    }

    [Needs("sh")]
    public void The_names_of_its_columns_are_checked_when_the_run_ends()
    {
        const string Output = "size,size_low,size_high\n2,1,3\n2,1,3";
        var spec = Census + Own();
        var sound = "expect: {table: own, column: size, overlaps: [0, 1]}\nplots: {table: own, x: time, y: size}";
        Assert.Empty(Prints(Output, spec + sound).Succeeds().Json["specs"]![0]!["warnings"]!.AsArray());
        Prints(Output, spec + "expect: {table: own, column: sise, between: [0, 1]}").Exits(1, "did you mean");
        Prints(Output, spec + "expect: {table: own, column: time, overlaps: [0, 1]}").Exits(1, "needs an interval");
        Prints(Output, spec + "plots: {table: own, x: time, y: sise}").Succeeds("plot_1: y needs a column 'sise'");
    }

    [Theory]
    [InlineData("analyses: {../x: {type: command, run: sh, script: own.sh}}", "start with a letter")]
    [InlineData("analyses: {power: {type: command, run: sh, script: own.sh}}", "needs for itself")]
    [InlineData("analyses: {neutral: {type: command, run: sh, script: own.sh}}", "already has a step or table")]
    [InlineData("analyses: {etienne: , etienne_maxima: {type: command, run: sh, script: own.sh}}", "already has")]
    [InlineData("analyses: {x: {type: comand, run: sh, script: own.sh}}", "must be one of command")]
    [InlineData("analyses: {x: {type: command, run: sh, script: own.sh, per: plot}}", "must be one of sample")]
    [InlineData("analyses: {x: {run: sh, script: own.sh}}", "add type: command")]
    public void A_bad_declaration_is_refused(string analyses, string message)
    {
        Write("own.sh", "");
        On(Model + analyses, "check").IsRefused("spec.yaml:4:", message);
    }

    [Needs("sh")]
    public void A_script_may_take_the_name_of_a_step_that_the_spec_does_not_use()
    {
        Prints("n\n1\n2", Census + Own(name: "etienne")).Succeeds();
        Assert.Equal([1, 2], Column("etienne", "n"));
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("free_of_raw_data: true", true)]
    public void Its_table_may_hold_raw_data_unless_the_spec_says_otherwise(string keys, bool isShareable) =>
        Assert.Equal(isShareable, ((Step)Nodes(Census + Own(keys))[^1].Step).PublishedTables[0].IsShareable);

    [Fact]
    public void A_Slurm_job_makes_the_same_step_from_its_task()
    {
        var sent = Nodes(Model + "replicates: 1\n" + Own("per: dataset"));
        SlurmTask.Write(Root, 0, sent);
        var step = SlurmTask.Read(Root, 0, Registry.BuiltIn)![^1].Step;
        Assert.Equal(("own", Scope.Dataset), (step.Name, step.Scope));
    }

    private IReadOnlyList<Node> Nodes(string spec)
    {
        Write("own.sh", "");
        return Planner.Compile(SpecSet.Load([Write("spec.yaml", spec)], new SpecRequest()).Specs).Nodes;
    }
}
