using Untb.Runner.Censuses;
using Untb.Runner.Settings;
using Untb.Runner.Specs;

namespace Untb.Runner.Tests;

/// <summary>Tagged individuals are followed from census to census.</summary>
public class SurvivalTests : TimedSandbox
{
    private const string Header = "plot,year,tag,sp,status";

    // In plot A, tree 1 has two stems, 2 dies, and 4 is a recruit.
    private const string Forest =
        $"{Header}|A,1,1,ash,A|A,1,1,ash,A|A,1,2,ash,A|A,1,3,oak,A|B,1,7,ash,A"
        + "|A,2,1,ash,A|A,2,1,ash,A|A,2,2,ash,D|A,2,3,oak,A|A,2,4,oak,A|B,2,7,ash,A";

    [Theory]
    [InlineData("tag")]
    [InlineData("plot,tag")]
    [InlineData("tag,year")]
    public void Survivors_were_alive_in_the_census_before(string key)
    {
        var census = Read(Forest, key);
        Assert.Equal("A at 1: 0/3, A at 2: 2/3, B at 1: 0/1, B at 2: 1/1", Survivors(census));
        Assert.Equal(new Dictionary<string, double> { ["ash"] = 1, ["oak"] = 1 }, census.Samples[1].Survivors);
        Assert.Empty(census.Cautions);
    }

    [Fact]
    public void An_empty_census_is_passed_over() =>
        Assert.Equal(
            "A at 1: 0/1, A at 2: 0/0, A at 3: 1/1",
            Survivors(Read($"{Header}|A,3,t1,ash,A|A,2,,,A|A,1,t1,ash,A"))
        );

    [Theory]
    [InlineData("A,1,2,oak,A|A,2,2,elm,A", "A at 1: 0/2, A at 2: 1/2", "changes its species")]
    [InlineData("A,1,,oak,A|A,2,,oak,A", "A at 1: 0/2, A at 2: 1/2", "In 2 rows there is no tag")]
    [InlineData("A,1,2,oak,A|A,2,2,oak,D|A,3,2,oak,A", "A at 1: 0/2, A at 2: 1/1, A at 3: 0/1", "comes back")]
    public void What_cannot_be_followed_is_no_survivor(string rows, string survivors, string caution)
    {
        var census = Read($"{Header}|A,1,1,ash,A|A,2,1,ash,A|{rows}");
        Assert.Equal(survivors, Survivors(census));
        Assert.Contains(caution, Assert.Single(census.Cautions));
    }

    [Fact]
    public void Tags_that_are_new_at_each_census_give_no_survivors()
    {
        var census = Read($"{Header}|A,1,1,ash,A|A,1,2,oak,A|A,2,3,ash,A");
        Assert.Equal("A at 1: ?/2, A at 2: ?/1", Survivors(census));
        Assert.Contains("survivors are not known", Assert.Single(census.Cautions));
    }

    [Fact]
    public void Tags_that_start_afresh_in_each_plot_are_asked_about()
    {
        var table = $"{Header}|A,1,1,ash,A|B,1,1,oak,A|A,2,1,ash,A|B,2,2,oak,A";
        Summary(table, "--time year --unique tag --layout individuals")
            .IsRefused("unique only within a sample", "--unique plot");
        Assert.Equal("A at 1: 0/1, A at 2: 1/1, B at 1: 0/1, B at 2: 0/1", Survivors(Read(table, "plot,tag")));
    }

    [Theory]
    [InlineData("", "all at 1: 0/4, all at 2: 3/4")]
    [InlineData("|C,1,9,ash,A|C,2,9,ash,D|D,2,8,ash,D|A,3,1,ash,D", "all at 1: 0/5, all at 2: 3/4")]
    [InlineData("|C,2,9,ash,A", "all at 1: ?/4, all at 2: ?/5")]
    [InlineData("|A,3,1,ash,A|B,3,,,A|A,4,1,ash,A|B,4,7,ash,A", "all at 3: 1/1, all at 4: 1/2")]
    public void Pooled_survivors_need_the_same_sites_at_every_time(string more, string ending) =>
        Assert.EndsWith(ending, Survivors(Read(Forest + more, pool: true)));

    [Fact]
    public void The_time_is_no_tag() => Summary(Forest, "--time year --unique year").IsRefused("the column of tags");

    [Fact]
    public void Survivors_are_part_of_the_cache_key()
    {
        var retagged = Forest.Replace("A,2,3,oak", "A,2,5,oak", StringComparison.Ordinal);
        Assert.NotEqual($"{new CensusStep(Read(Forest)).Options}", $"{new CensusStep(Read(retagged)).Options}");
    }

    [Fact]
    public void Stems_are_looked_for_within_each_time()
    {
        Summary(Forest, "--time year").Succeeds("--unique tag");
        Assert.DoesNotContain("--unique", Summary($"{Header}|A,1,1,ash,A|A,2,1,ash,A", "--time year").Errors);
    }

    private static string Survivors(Census census) =>
        string.Join(
            ", ",
            census.Samples.Select(each =>
                $"{each.Described}: {each.Survivors?.Values.Sum().ToString() ?? "?"}/{each.Amounts.Sum()}"
            )
        );

    private Census Read(string table, string unique = "tag", bool pool = false) =>
        CensusReader.Read(
            Csv(table),
            "t.csv",
            Options
                .Empty.With(CensusKeys.Layout, Layout.Individuals)
                .With(CensusKeys.Time, "year")
                .With(CensusKeys.Unique, [unique])
                .With(CensusKeys.Where, ["status=A"])
                .With(CensusKeys.Pool, pool)
        );
}
