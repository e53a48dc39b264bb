using Untb.Runner.Contract;
using Untb.Runner.ParquetFiles;
using Untb.Runner.Planning;
using Untb.Runner.Specs;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

/// <summary>The checks that every built-in step gets, from the specs in Fixtures/every-step.</summary>
public class EveryStepTests : Sandbox
{
    // A change here means that some step computes something else, and so needs a higher version.
    [Fact]
    public Task Every_step_gives_the_seeded_output_that_its_version_stands_for()
    {
        Untb("run", Fixture("every-step"), "--out", In("results"), "--cache", In(".untb")).Succeeds();
        var folders = Directory.GetDirectories(In("results/every-step")).Order(StringComparer.Ordinal).ToList();
        var manifests = folders.ConvertAll(folder => Manifest.Read(folder, folder)!);
        Assert.Equal(
            ["command", "analyses.command", "tests.command"],
            Registry.BuiltIn.All.Select(each => each.Id).Except(manifests.SelectMany(manifest => manifest.Steps.Keys))
        );
        List<string> lines = [];
        foreach (var (folder, manifest) in folders.Zip(manifests))
        {
            var versions = manifest.Steps.Select(step => $"{step.Key} {step.Value}");
            lines.Add($"== {Path.GetFileName(folder)}: {string.Join(", ", versions)}");
            lines.Add($"cache keys: {KeysOf(Path.GetFileName(folder))}");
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
    public void Every_table_is_free_of_raw_data_or_names_the_columns_that_hold_it() =>
        Assert.All(Registry.BuiltIn.All.OfType<Step>().SelectMany(step => step.PublishedTables), table =>
            Assert.True(table.IsShareable || table.Columns.Any(each => each.Role == ColumnRole.RawData), table.Name)
        );

    [Fact]
    public void Every_column_that_a_role_refers_to_is_in_its_table() =>
        Assert.All(Registry.BuiltIn.All.OfType<Step>().SelectMany(step => step.PublishedTables), table =>
            Assert.All(table.Columns.Select(each => each.RefersTo).OfType<string>(), name =>
                Assert.True(table.Has(name), $"{table.Name} has no {name}")
            )
        );

    // Every cell counts, in its place. Six digits, so that another system's maths library gives the same hash.
    private static string Digest(Table table, Column column)
    {
        static string Text(Value cell) => cell.IsNumber && Math.Abs(cell.Real) < 1e-9 ? "0" : cell.ToString(6);
        return Hashes.OfText(string.Join('\n', table.Rows.Select(row => Text(row[column.Name]))))[..6];
    }

    // A change here makes users compute again what their caches hold, which only a higher version may do.
    private static string KeysOf(string spec)
    {
        var specs = SpecSet.Load([Fixture($"every-step/{spec}.yaml")], new SpecRequest());
        var steps = Planner.Compile(specs.Specs).Nodes.GroupBy(node => node.Step.Name, node => node.Key);
        var digests = steps.Select(keys => $"{keys.Key}={Hashes.OfText(string.Concat(keys.Order()))[..6]}");
        return string.Join(", ", digests.Order());
    }
}
