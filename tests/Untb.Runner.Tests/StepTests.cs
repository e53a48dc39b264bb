using DuckDB.NET.Data;
using Untb.Runner.Cli;
using Untb.Runner.Contract;
using Untb.Runner.ParquetFiles;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

public class StepTests : Sandbox
{
    private static readonly string Bci = Repository.PathOf("experiments/data/bci.csv");

    // A change here means that some step computes something else, and so needs a higher version.
    [Fact]
    public Task Every_step_gives_the_seeded_output_that_its_version_stands_for()
    {
        Untb("run", Fixture("every-step"), "--out", In("results"), "--cache", In(".untb")).Succeeds();
        var folders = Directory.GetDirectories(In("results/every-step")).Order(StringComparer.Ordinal).ToList();
        var manifests = folders.ConvertAll(folder => Manifest.Read(folder, folder)!);
        Assert.Equal(
            ["command"],
            Registry.BuiltIn.All.Select(each => each.Name).Except(manifests.SelectMany(manifest => manifest.Steps.Keys))
        );
        List<string> lines = [];
        foreach (var (folder, manifest) in folders.Zip(manifests))
        {
            var versions = manifest.Steps.Select(step => $"{step.Key} {step.Value}");
            lines.Add($"== {Path.GetFileName(folder)}: {string.Join(", ", versions)}");
            foreach (var file in manifest.Tables)
            {
                var table = ParquetSource.Read(Path.Combine(folder, $"{file.Name}.parquet"), file.Name);
                var digests = table.Schema.Columns.Select(column => $"{column.Name}={Digest(table, column)}");
                lines.Add($"{table.Schema.Name} ({table.RowCount}): {string.Join(", ", digests)}");
            }
        }

        return Snapshot(string.Join('\n', lines));
    }

    [Theory]
    [InlineData("0 0")]
    [InlineData("1")]
    [InlineData("9")]
    [InlineData("1 1 1")]
    [InlineData("2 1 1")]
    [InlineData("3 3 3")]
    [InlineData("100000000 1")]
    public void No_sample_is_too_odd_for_any_analysis(string counts)
    {
        Write("odd.txt", counts.Replace(' ', '\n'));
        Run(File.ReadAllText(Fixture("every-step/census.yaml")), "--set", "data=odd.txt").Succeeds();
        Assert.Single(Table("etienne").Rows);
    }

    [Fact]
    public void One_census_needs_no_spec_and_keeps_every_digit()
    {
        var fit = Untb("fit", Bci, "--pool", "--format", "json").Succeeds("J = 21457, S = 225").Json[0]!;
        Assert.Equal(-308.725406707, (double)fit["log_likelihood"]!, 1e-6);
        Assert.Equal(47.67432, (double)fit["theta_hat"]!, 0.01);
        Assert.Equal(
            51,
            Untb("summary", Bci, "--format", "csv")
                .Succeeds()
                .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Length
        );

        // The reference p-value, within 4.4 standard errors.
        var test = Untb("test", Bci, "--pool", "--bootstrap", "2000", "--seed", "3", "--format", "json")
            .Succeeds()
            .Json[0]!;
        Assert.Equal(0.597, (double)test["p_value"]!, 0.051);
        Assert.Equal(2000, (int)test["bootstrap"]!);
    }

    [Fact]
    public void The_likelihood_ratio_respects_the_boundary()
    {
        var edge = Untb("fit", Write("edge.txt", "500\n1\n1\n1\n1\n1\n1\n1\n"), "--format", "json").Json[0]!;
        Assert.Equal(
            (1, 0, 1),
            ((double)edge["m_hat"]!, (double)edge["likelihood_ratio"]!, (double)edge["ewens_p_value"]!)
        );
        var inner = Untb("fit", Bci, "--pool", "--format", "json").Json[0]!;
        Assert.Equal(
            (1 - MathNet.Numerics.Distributions.ChiSquared.CDF(1, (double)inner["likelihood_ratio"]!)) / 2,
            (double)inner["ewens_p_value"]!,
            1e-12
        );
    }

    [Fact]
    public void DuckDb_reads_our_tables_and_we_read_its()
    {
        Run(Sweep).Succeeds();
        using var database = new DuckDBConnection("DataSource=:memory:");
        database.Open();
        object? Ask(string sql)
        {
            using var command = database.CreateCommand();
            command.CommandText = sql;
            return command.ExecuteScalar();
        }

        var tests = In("results/spec/neutrality.parquet");
        Assert.Equal(
            Column("power", "power")[1],
            Ask($"select avg(rejected::int) from '{tests}' where c = 4 and status = 'ok'")
        );
        Assert.Equal(
            Column("summary", "shannon").Max(),
            Ask($"select max(shannon) from '{In("results/spec/summary.parquet")}'")
        );
        const string Rows = "('a', 5::int, date '2020-01-02'), ('b', null, null), ('c', 2, null)";
        Ask($"copy (select * from (values {Rows}) as t(species, count, date)) to '{In("theirs.parquet")}'");
        Untb("summary", In("theirs.parquet")).Succeeds("J = 7, S = 2");
    }

    [Fact]
    public void Every_solution_gets_its_power_and_no_solution_is_a_result()
    {
        Run(
                """
                untb: 1
                grid: {goal: [3.95, 4.7]}
                model: {type: neutral, size: 5000, m: fit}
                metacommunity: {type: logseries, theta: fit}
                targets: {richness: 120, shannon: $goal}
                replicates: 10
                tests: {neutrality: {bootstrap: 20}}
                """
            )
            .Succeeds("shannon target 4.7 is out of reach");
        Assert.Equal(
            ["solved", "solved", "no_solution"],
            Table("calibration").Rows.Select(row => row["status"].ToString())
        );
        Assert.Equal([1, 2], Column("power", "solution"));
        Assert.Equal(
            ["goal", "solution", "replicate"],
            Table("neutrality").Schema.Columns.Take(3).Select(column => column.Name)
        );
    }

    [Fact]
    public void A_short_burn_in_and_an_unstable_c_are_flagged_even_from_the_cache()
    {
        const string Slow = """
            untb: 1
            model: {type: if, size: 2000, k: 0, m: 0.01, burn_in: 30}
            metacommunity: {type: even, species: 100}
            replicates: 30
            """;
        Run(Slow).Succeeds("have not settled", "under five relaxation times");
        Run(Slow).Succeeds("have not settled", "under five relaxation times");
        Assert.DoesNotContain("warning:", Run(Slow, "--set", "model.burn_in=null").Succeeds().Errors);
        On(Sweep, "check", "--set", "metacommunity={type: even, species: 2}").Succeeds("unstable");
    }

    [Fact]
    public void A_model_is_not_blamed_for_the_cells_of_another()
    {
        const string Mixed = """
            untb: 1
            grid:
              case:
                - {name: slow, is: {type: if, size: 2000, k: 0, m: 0.01, burn_in: 30}}
                - {name: fast, is: {type: pc, size: 200, c: 0, m: 0.5}}
            model: $case.is
            metacommunity: {type: even, species: 100}
            replicates: 30
            """;
        Assert.DoesNotContain(
            "pc: the communities",
            Run(Mixed).Succeeds("if: the communities have not settled").Errors
        );
    }

    [Fact]
    public void Detectability_brackets_where_the_power_crosses_its_level()
    {
        Run(
                """
                untb: 1
                grid: {size: [20, 200, 2000]}
                model: {type: neutral, size: $size, m: 0.5}
                metacommunity: {type: even, species: 30}
                replicates: 40
                analyses: {detectability: {along: size, power: 0.5}}
                tests: {neutrality: {bootstrap: 100}}
                """
            )
            .Succeeds("reaches 50% power somewhere between size = 20 and 200");
        var (power, range) = (Column("power", "power"), Table("detectability").Rows.Single());
        Assert.Equal(20 * Math.Pow(10, (0.5 - power[0]) / (power[1] - power[0])), range["smallest"].Real, 1e-9);
        Assert.Equal((20, 200), (range["smallest_low"].Real, range["smallest_high"].Real));
        Assert.True(range["open_above"].IsTrue);
    }

    [Fact]
    public void The_reference_page_is_what_the_tool_prints() =>
        Assert.Equal(
            File.ReadAllLines(Repository.PathOf("docs/reference.md")),
            ReferencePage.Lines(Registry.BuiltIn, App.Commands)
        );

    // Five digits of each column's mean, so that another system's maths library gives the same text.
    private static string Digest(Table table, Column column)
    {
        var cells = table.Rows.Select(row => row[column.Name]).Where(cell => !cell.IsMissing).ToList();
        if (cells.Count == 0)
        {
            return "-";
        }

        return column.Type == ColumnType.Text
            ? SafeText.Shortened(cells[^1].ToString(), 16)
            : NumberText.Rounded(cells.Average(cell => cell.Real), 5);
    }
}
