using Untb.Runner.Contract;
using Untb.Runner.ParquetFiles;
using Untb.Runner.Sharing;
using Untb.Runner.Storage;

namespace Untb.Runner.Tests;

/// <summary>If one of these fails, results/published is stale: run results/publish.</summary>
public class PublishedTests : Sandbox
{
    [Theory]
    [InlineData("al-hammal-2015/figure-1-hl", "power", "size=200", "gamma=0.75")]
    [InlineData("al-hammal-2015/figure-2", "power", "size=100")]
    [InlineData("al-hammal-2015/figure-1-if", "power", "size=200", "k=1")]
    [InlineData("al-hammal-2015/figure-3-pc", "power", "m=0.01", "c=0")]
    [InlineData("al-hammal-2015/forest-bci", "neutrality")]
    [InlineData("hankin-2007/figure-3", "etienne", "size=100")]
    [InlineData("dewdney-2000/metastudy", "goodness_of_fit")]
    public void Cheap_cells_come_out_as_published(string spec, string table, params string[] cells)
    {
        string[] narrowed = [.. cells.SelectMany(cell => new[] { "--set", $"grid.{cell}" }), "--set", "expect=[]"];
        var where = cells.Select(cell => cell.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        Untb(["run", Repository.PathOf($"experiments/{spec}.yaml"), "--out", Root, "--cache", In(".untb"), .. narrowed])
            .Succeeds();
        var published = ParquetSource
            .Read(Repository.PathOf($"results/published/{spec}/{table}.parquet"), table)
            .Matching(where);
        Assert.InRange(TableDifference.Between(published, Table(table, Path.GetFileName(spec))).Relative, 0, 1e-6);
    }

    [Fact]
    public void The_front_page_counts_each_studys_checks_as_its_own_page_does()
    {
        var published = Repository.PathOf("results/published");
        var front = File.ReadAllText(Path.Combine(published, "README.md"));
        Assert.All(Directory.GetDirectories(published), study =>
        {
            var page = File.ReadAllLines(Path.Combine(study, "README.md"));
            var met = page.Count(line => line.StartsWith("| met |", StringComparison.Ordinal));
            var known = page.Count(line => line.StartsWith("| **known difference** |", StringComparison.Ordinal));
            Assert.Contains($"({Path.GetFileName(study)}/README.md) | {met + known} | {met} | {known} |", front);
        });
    }

    [Fact]
    public void Every_experiment_is_published_with_todays_step_versions() =>
        Assert.All(
            Directory
                .GetFiles(Repository.PathOf("experiments"), "*.yaml", SearchOption.AllDirectories)
                .Where(path => !path.Contains("quickstart", StringComparison.Ordinal)),
            path =>
            {
                var name = Path.ChangeExtension(Path.GetRelativePath(Repository.PathOf("experiments"), path), null);
                var folder = Repository.PathOf($"results/published/{name}");
                Assert.All(Manifest.Read(folder, folder)!.Steps, step =>
                    Assert.Equal(Registry.BuiltIn.Get<Component>(step.Key).Revision, step.Value)
                );
            }
        );
}
