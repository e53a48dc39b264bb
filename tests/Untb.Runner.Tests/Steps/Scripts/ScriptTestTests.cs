namespace Untb.Runner.Tests;

public class ScriptTestTests : Sandbox
{
    // Prints each sample's largest count, which is its first.
    private const string Largest = "echo statistic; grep -o 'counts\":.[0-9]*' | tr -dc '0-9\\n'";

    private static string Own(string keys) =>
        $"tests:\n  largest: {{type: command, run: sh, script: own.sh, bootstrap: 99, {keys}}}\n";

    [Needs("sh")]
    public void The_p_value_is_the_chosen_tail_of_the_replicates()
    {
        Write("own.sh", Largest);
        Write("even.txt", "21\n20\n20\n20\n20\n20\n19\n");
        var spec = "untb: 1\ngrid: {tail: [lower, upper, both]}\ndata: even.txt\n" + Own("tail: $tail");
        Run(spec, "--allow-commands").Succeeds("its script is lower than under neutrality");
        var replicates = Table("largest_replicates").Rows.Where(row => row["tail"] == "both").ToList();
        var lower = (1.0 + replicates.Count(row => row["statistic"].Real <= 21)) / (replicates.Count + 1);
        var upper = (1.0 + replicates.Count(row => row["statistic"].Real >= 21)) / (replicates.Count + 1);
        Assert.Equal([21, 21, 21], Column("largest", "statistic"));
        Assert.Equal([lower, upper, 2 * lower], Column("largest", "p_value"));
        Assert.Equal([1, 0, 1], Column("largest", "rejected"));
        Assert.All(Table("largest").Rows, row => Assert.Equal("low", row["direction"]));
    }

    [Needs("sh")]
    public void It_has_power_and_detectability_whatever_the_batches_and_cores()
    {
        Write("own.sh", Largest);
        var spec = Sweep[..Sweep.IndexOf("replicates", StringComparison.Ordinal)]
            + "replicates: 5\nanalyses: {detectability: {along: c}}\n";
        Run(spec + Own("tail: lower"), "--allow-commands").Succeeds();
        var rejections = Column("largest", "rejected").Chunk(5).Select(cell => cell.Sum());
        Assert.Equal(rejections, Column("power", "rejections"));
        Assert.Equal("largest", Table("detectability").Rows.Single()["test"]);

        Run(spec + Own("tail: lower, batch: 150"), "--allow-commands", "--jobs", "1", "--out", In("other")).Succeeds();
        AssertSameTables("results", "other");
    }

    [Needs("sh")]
    public void A_sample_without_a_fit_or_a_statistic_is_not_tested_and_other_output_is_refused()
    {
        var spec = "untb: 1\ndata: counts.txt\n" + Own("");
        Write("own.sh", "exit 1");
        Write("counts.txt", "1\n1\n1\n");
        Run(spec, "--allow-commands").Succeeds("every species has just one individual");

        Write("counts.txt", "9\n4\n1\n1\n");
        Write("own.sh", Largest + " | sed 's/.*/NA/'");
        Run(spec, "--allow-commands").Succeeds("the script gave no statistic");
        Write("own.sh", Largest + " | sed 's/.*/high/'");
        Run(spec, "--allow-commands").Exits(3, "'high', which is not a number");
        Write("own.sh", "echo p_value");
        Run(spec, "--allow-commands").Exits(3, "a test prints the one column statistic");
    }

    [Needs("python3")]
    public void The_example_computes_the_ratio_of_the_dominance_test()
    {
        Copy(Repository.PathOf("docs/examples/command"), Root);
        var spec = Neutral + "\ntests:\n  dominance: {bootstrap: 40}\n"
            + "  own: {type: command, run: python3, script: ratio.py, bootstrap: 40}";
        Run(spec, "--allow-commands").Succeeds();
        Assert.Equal(Column("dominance", "theta_hat"), Column("own", "theta_hat"));
        Assert.Equal(Column("dominance", "ratio"), Column("own", "statistic"), (a, b) => Math.Abs(a - b) < 1e-9);
    }
}
