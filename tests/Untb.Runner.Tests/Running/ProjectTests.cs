using Untb.Runner.Cli;

namespace Untb.Runner.Tests;

/// <summary>Specs that read one another's tables, or many files.</summary>
public class ProjectTests : Sandbox
{
    private const string First = """
        untb: 1
        model: {type: neutral, size: 50, m: 0.5, sites: 2}
        metacommunity: {type: logseries, theta: 5}
        replicates: 1
        analyses: [abundances]
        """;

    // It comes first in the folder, and must run last.
    private const string Reader = """
        untb: 1
        data: {file: ../results/study/first/abundances.parquet, species: species, count: abundance, site: sample}
        analyses: [summary, abundances]
        """;

    public ProjectTests()
    {
        Write("study/first.yaml", First);
        Write("study/a-reader.yaml", Reader);
    }

    [Fact]
    public void A_reader_runs_after_the_writer_and_follows_its_changes()
    {
        OnStudy("run").Succeeds();
        Assert.Equal([50, 50], Individuals("a-reader"));

        Write("study/first.yaml", First.Replace("size: 50", "size: 70"));
        OnStudy("run").Succeeds();
        Assert.Equal([70, 70], Individuals("a-reader"));
    }

    [Fact]
    public void Plan_and_check_show_the_order_before_anything_has_run()
    {
        Write("study/a-last.yaml", Reader.Replace("first/", "a-reader/"));
        var plan = OnStudy("plan", "--format", "csv").Succeeds("reads abundances.parquet of study/first").Output;
        Assert.Matches("(?s)study/first,.*study/a-reader,.*study/a-last,", plan);
        OnStudy("plan", "--graph").Succeeds("s0 -->|\"abundances.parquet\"| s1", "s1 -->");
        OnStudy("check").Succeeds("ok so far");
        OnStudy("run").Succeeds();
        Assert.Equal([50, 50], Individuals("a-last"));
    }

    [Fact]
    public void A_circle_is_refused()
    {
        Write("study/first.yaml", Reader.Replace("first/", "a-reader/"));
        OnStudy("run")
            .IsRefused("study/a-reader reads abundances.parquet of study/first, and study/first reads", "circle");
    }

    [Fact]
    public void A_readers_mistake_is_found_before_the_writer_runs()
    {
        Write("study/a-reader.yaml", Reader.Replace("summary", "sumary"));
        OnStudy("run").IsRefused("did you mean 'summary'");
        Assert.False(Directory.Exists(In("results")));
    }

    [Theory]
    [InlineData("abundance.parquet", "did you mean 'abundances.parquet'")]
    [InlineData("abundances.csv", "pass --csv")]
    public void A_table_that_is_not_written_is_named(string file, string wayOut)
    {
        Write("study/a-reader.yaml", Reader.Replace("abundances.parquet", file));
        OnStudy("run", "--summary", In("summary.md")).Exits(ExitCodes.StepFailed, $"first wrote no {file}", wayOut);
        Assert.Contains("study/a-reader", File.ReadAllText(In("summary.md")));
    }

    [Fact]
    public void A_reader_that_runs_alone_is_warned()
    {
        OnStudy("run").Succeeds();
        Untb("check", In("study/a-reader.yaml"), "--out", In("results")).Succeeds("does not bring up to date");
    }

    [Fact]
    public void A_reader_is_left_out_with_a_writer_that_lacks_its_data()
    {
        Write("study/first.yaml", "untb: 1\ndata: {file: secret.csv, source: Ask.}");
        Write("study/other.yaml", Neutral);
        OnStudy("run").Succeeds("left out study/a-reader");
    }

    [Fact]
    public void A_folder_is_packed_unpacked_and_verified()
    {
        OnStudy("pack", "-o", In("study.zip")).Succeeds("of 2 specs");
        Untb("verify", In("study.zip"), "--format", "csv")
            .Succeeds("a-reader,summary,identical", "first,abundances,identical");
        Untb("unpack", In("study.zip"), In("opened")).Succeeds();
        Assert.True(File.Exists(In("opened/a-reader/data/abundances.parquet")));

        Untb("verify", In("study"), "--out", In("results")).Succeeds("identical");
        File.Copy(In("results/study/a-reader/abundances.parquet"), In("results/study/a-reader/summary.parquet"), true);
        Untb("verify", In("results/study"), "--format", "csv").Exits(1, "a-reader,summary,different");
    }

    [Fact]
    public void A_reader_is_compared_with_the_archive_of_its_folder()
    {
        OnStudy("pack", "-o", In("study.zip")).Succeeds();
        OnStudy("run", "--baseline", In("study.zip"), "--fail-on-change").Succeeds("No change found in 2 specs");
        Write("study/a-reader.yaml", Reader.Replace("site: sample", "site: sample, where: rank>1"));
        OnStudy("run", "--baseline", In("study.zip"), "--fail-on-change").Exits(1, "1 of 2 specs changed");
        Untb("diff", In("study.zip"), In("results")).Succeeds("1 of 2 specs changed");
    }

    [Needs("sh")]
    public void A_scripts_output_is_a_change_unless_it_is_declared_random()
    {
        const string Spec = "untb: 1\ndata: a.txt\nanalyses: {own: {type: command, run: sh, script: own.sh}}";
        Write("a.txt", "5\n3\n1\n");
        string[] flags = ["--allow-commands", "--baseline", In("results"), "--fail-on-change"];
        Outcome RunPrinting(string spec, int value)
        {
            Write("own.sh", $"cat >/dev/null; echo index; echo {value}");
            return On(spec, "run", flags);
        }

        RunPrinting(Spec, 1).Succeeds();
        RunPrinting(Spec, 2).Exits(1, "went from 1 to 2");
        var random = Spec.Replace("own.sh", "own.sh, random: true");
        RunPrinting(random, 2).Succeeds();
        RunPrinting(random, 3).Succeeds("not known whether by chance");
    }

    [Fact]
    public void The_stored_archive_of_a_folder_still_verifies() =>
        Untb("verify", Fixture("formats-2/study.zip"), "--format", "csv").Succeeds("a-reader,summary,identical");

    [Fact]
    public void Withheld_data_is_not_packed_as_a_readers_table()
    {
        var hash = Hashes.OfFile(Write("study/secret.csv", "site,species,count\nA,ash,3\nA,oak,9\n"));
        Write(
            "study/first.yaml",
            $"untb: 1\ndata: {{file: secret.csv, sha256: {hash}, source: Ask.}}\nanalyses: [abundances]"
        );
        OnStudy("pack", "-o", In("study.zip")).IsRefused("shows data that is withheld");
        OnStudy("pack", "-o", In("study.zip"), "--all-data").Succeeds();
    }

    [Theory]
    [InlineData("plots/*.txt")]
    [InlineData("{file: [plots/a.txt, plots/b.txt]}")]
    [InlineData("[plots/a.txt, 'p*/b.???']")]
    public void Several_files_are_an_axis(string data)
    {
        Write("plots/b.txt", "5\n3\n1\n");
        Write("plots/a.txt", "7\n7\n2\n1\n");
        Write("plots/.hidden.txt", "nonsense");
        On($"untb: 1\ndata: {data}", "pack", "-o", In("run.zip")).Succeeds();
        var rows = Table("summary").Rows.Select(row => $"{row["file"]} {row["individuals"]}");
        Assert.Equal(["plots/a.txt 17", "plots/b.txt 9"], rows);
        Untb("verify", In("run.zip")).Succeeds();
    }

    [Fact]
    public void A_pattern_waits_for_the_specs_whose_tables_it_matches()
    {
        Write("study/fifth.yaml", First.Replace("size: 50", "size: 60"));
        Write("study/a-reader.yaml", Reader.Replace("first/", "fi*/"));
        OnStudy("run").Succeeds();
        Assert.Equal([60, 60, 50, 50], Individuals("a-reader"));
    }

    [Fact]
    public void A_pattern_that_matches_nothing_has_one_error() =>
        Assert.Single(Run("untb: 1\ndata: plots/*.txt").IsRefused("no file matches").Errors.Trim().Split('\n'));

    private Outcome OnStudy(string command, params string[] flags) =>
        Untb([command, In("study"), "--out", In("results"), "--cache", In(".untb"), .. flags]);

    private IEnumerable<long> Individuals(string spec) =>
        Table("summary", $"results/study/{spec}").Rows.Select(row => row["individuals"].Integer);
}
