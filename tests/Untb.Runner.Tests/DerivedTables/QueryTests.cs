using Untb.Runner.DerivedTables;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

/// <summary>One query at a time, on small tables in memory.</summary>
public class QueryTests
{
    private static readonly string Endless =
        $"select count(*) as n from {string.Join(", ", Enumerable.Repeat("trials", 20))}";

    private readonly Table _trials = new(
        new TableSchema(
            "trials",
            "",
            [
                Column.Text("site", "The site.").As(ColumnRole.Label),
                Column.Integer("rejections", ""),
                Column.Integer("replicates", ""),
                Column.Real("theta", ""),
                Column.UpperBound("theta_high", "theta", ""),
                Column.PValue("p_value", "Its p-value.", "replicates"),
                Column.Decision("rejected", ""),
            ]
        ).FreeOfRawData()
    );

    private readonly Table _counts = new(
        new TableSchema("counts", "", [Column.Text("site", ""), Column.Text("species", "").AsRawData()])
    );

    private readonly List<string> _loaded = [];

    public QueryTests()
    {
        _trials.Add("c", 1, 4, 1.0, 2.0, 0.0, true);
        _trials.Add("a", 2, 4, 2.0, double.PositiveInfinity, 0.5, false);
        _trials.Add("d", 3, 4, 9.0, double.PositiveInfinity, 0.25, false);
        _trials.Add("b", 4, 4, Value.Missing, Value.Missing, Value.Missing, Value.Missing);
        _counts.Add("a", "ash");
        _counts.Add("c", "oak");
    }

    // The quantiles and the standard deviation are those of 1, 2 and 9, worked by hand.
    [Theory]
    [InlineData("sum(rejections) / sum(replicates)", 0.625)]
    [InlineData("sum(rejected)/count(*)", 0.25)]
    [InlineData("count(theta) /* of / all */ / count(*)", 0.75)]
    [InlineData("1 + 3 * 1 / 2 / -3", 0.5)]
    [InlineData("7 % 4 / 2", 1.5)]
    [InlineData("length('a/b') / 2", 1.5)]
    [InlineData("1 / 0", double.NaN)]
    [InlineData("mean(theta)", 4)]
    [InlineData("median(theta)", 2)]
    [InlineData("median(rejections)", 2.5)]
    [InlineData("quantile(theta, 0.75)", 5.5)]
    [InlineData("quantile(theta, 0)", 1)]
    [InlineData("sd(theta) * sd(theta)", 19)]
    [InlineData("sd(theta) filter (where site = 'a')", double.NaN)]
    [InlineData("median(theta) filter (where site = 'z')", double.NaN)]
    [InlineData("median(theta_high)", double.PositiveInfinity)]
    [InlineData("quantile(-theta_high, 0.75)", double.NegativeInfinity)]
    [InlineData("sd(theta_high)", double.NaN)]
    public void An_expression_has_the_value_that_a_statistician_expects(string expression, double expected) =>
        Assert.Equal(expected, Run($"select {expression} as x from trials")[0, 0].Real, 1e-12);

    [Fact]
    public void Every_value_type_role_and_description_survives()
    {
        var copy = Run("select * from trials");
        Assert.Equal(_trials.Schema.Columns, copy.Schema.Columns);
        Assert.Equal(Csv(_trials), Csv(copy));
        Assert.Equal(_trials.Schema.Columns, Run("select * from trials where false").Schema.Columns);
    }

    [Theory]
    [InlineData("theta > 1", ColumnType.Boolean)]
    [InlineData("(not rejected)", ColumnType.Boolean)]
    [InlineData("coalesce(theta, 0) between 1 and 2", ColumnType.Boolean)]
    [InlineData("sum(theta > 5)", ColumnType.Integer)]
    [InlineData("(select count(*) from counts where site = 'a')", ColumnType.Integer)]
    [InlineData("case when theta > 1 then 1 else 0 end", ColumnType.Integer)]
    [InlineData("coalesce(theta, 0)", ColumnType.Real)]
    [InlineData("coalesce(theta, 'none')", ColumnType.Text)]
    public void A_computed_column_takes_the_type_of_its_values(string expression, ColumnType type) =>
        Assert.Equal(type, Run($"select site, {expression} as x from trials").Schema.Columns[1].Type);

    [Fact]
    public void A_role_follows_its_columns_through_renaming()
    {
        var schema = Run("with t as (select theta as x, theta_high as top from trials) select * from t").Schema;
        Assert.Equal("top", schema.Companion("x", ColumnRole.UpperBound));
        Assert.Equal(ColumnRole.Plain, Run("select theta_high from trials").Schema.Columns[0].Role);
        var union = Run("select p_value from trials union select theta from trials union select p_value from trials");
        Assert.Equal(ColumnRole.Plain, union.Schema.Columns[0].Role);
    }

    [Theory]
    [InlineData("p_value, replicates as n", "<0.25")]
    [InlineData("p_value", "0")]
    public void A_simulated_p_value_of_zero_claims_no_more_than_is_known(string columns, string shown) =>
        Assert.Equal(shown, CellFormat.Show(Run($"select {columns} from trials").Rows.First(), "p_value", 3));

    [Theory]
    [InlineData("select site, theta as counts from trials", true)]
    [InlineData("select upper(species) as name from counts", false)]
    [InlineData("select count(*) as n from counts", false)]
    [InlineData("select theta from trials where site in (select site from counts)", false)]
    [InlineData("select theta from trials join counts using (site)", false)]
    [InlineData("select theta from trials natural join 'COUNTS'", false)]
    public void A_table_is_free_of_raw_data_only_if_all_that_it_reads_is(string query, bool isFree) =>
        Assert.Equal(isFree, Run(query).Schema.IsShareable);

    [Theory]
    [InlineData("select THETA from Trials where rejected", "trials.theta trials.rejected", 1)]
    [InlineData("with t as (select site from counts limit 1) select count(*) as n from t", "counts.site", 1)]
    [InlineData("select 1 as one from trials", "trials.site", 4)]
    [InlineData("select theta from trials join counts using (site)", "trials.site trials.theta counts.site", 2)]
    public void Only_what_a_query_reads_is_loaded(string query, string loaded, int rows)
    {
        Assert.Equal(rows, Run(query).RowCount);
        Assert.Equal(loaded, string.Join(' ', _loaded));
    }

    // Archives are compared row by row, so another release of SQLite must not change these.
    [Theory]
    [InlineData("select site from trials", "c a d b")]
    [InlineData("select site from trials join counts using (site)", "c a")]
    [InlineData("select site from trials group by site", "a b c d")]
    [InlineData("select site from trials order by replicates", "c a d b")]
    public void Rows_come_in_a_fixed_order(string query, string sites) =>
        Assert.Equal(sites, string.Join(' ', Run(query).Rows.Select(row => row["site"])));

    [Theory]
    [InlineData("delete from trials", "only reads")]
    [InlineData("attach ':memory:' as other", "only reads")]
    [InlineData("with t as (select 1) delete from trials", "only read the spec's own tables")]
    [InlineData("select 1 as x; drop table trials", "one query")]
    [InlineData("select name from sqlite_master", "only read the spec's own tables")]
    [InlineData("select * from pragma_database_list", "only read the spec's own tables")]
    [InlineData("select load_extension('none') as x", "'load_extension' is not allowed")]
    [InlineData("select site from trials order by random()", "'random' is not allowed")]
    [InlineData("select date() as x", "'date' is not allowed")]
    [InlineData("select current_timestamp as x", "'current_timestamp' is not allowed")]
    [InlineData("with t(n) as (select 1 union all select n + 1 from t) select n from t", "may not be recursive")]
    public void A_query_that_is_unsafe_or_not_repeatable_is_refused_unrun(string query, string reason) =>
        Assert.Contains(reason, Assert.Throws<QueryException>(Define(query).Check).Message);

    [Theory]
    [InlineData("select count(*) as n from many, many", "over 1,000,000 instructions")]
    [InlineData("select x from many", "over 1,000 rows")]
    [InlineData("select printf('%.9000c', x) as text from many order by 1", "over 8 MB of memory")]
    [InlineData("select group_concat(printf('%.9000c', x)) as text from many", "longer than 16,000 bytes")]
    [InlineData("select median(x) as m from many, trials, trials", "its statistics hold over")]
    [InlineData("select quantile(x, 95) as q from many", "one probability from 0 to 1")]
    [InlineData("select x'00' as x", "blob")]
    public void A_query_is_stopped_at_its_limits(string query, string reason)
    {
        const string Many = "with many as (select a.site as y, a.rejections as x from trials a, trials, trials, "
            + "trials, trials, trials) ";
        var limits = new QueryLimits
        {
            Instructions = 1_000_000,
            ResultRows = 1000,
            ResultBytes = 100_000,
            MemoryBytes = 8 << 20,
        };
        var table = Define(Many + query) with { Limits = limits };
        var error = Assert.Throws<QueryException>(() => table.Run(table.Sources, Read, CancellationToken.None));
        Assert.Contains(reason, error.Message);
    }

    // A scan for each of 2,000 rows would take over ten million instructions.
    [Theory]
    [InlineData("select site from counts a where species = (select max(species) from counts where site = a.site)")]
    [InlineData("select site from counts a join counts b using (site) where a.species = b.species")]
    public void Matching_rows_by_a_label_takes_no_quadratic_work(string query)
    {
        foreach (var site in Enumerable.Range(0, 1998))
        {
            _counts.Add($"site {site}", "ash");
        }

        var table = Define(query) with { Limits = new QueryLimits { Instructions = 200_000 } };
        Assert.Equal(2000, table.Run(table.Sources, Read, CancellationToken.None).RowCount);
    }

    [Fact]
    public void Slow_instructions_are_stopped_by_the_clock()
    {
        var table = Define(Endless) with { Limits = new QueryLimits { Time = TimeSpan.Zero } };
        var error = Assert.Throws<QueryException>(() => table.Run(table.Sources, Read, CancellationToken.None));
        Assert.Contains("minutes", error.Message);
    }

    [Fact]
    public void An_interruption_is_not_a_failure_of_the_query()
    {
        using var source = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));
        var table = Define(Endless);
        Assert.Throws<OperationCanceledException>(() => table.Run(table.Sources, Read, source.Token));
    }

    private static string Csv(Table table)
    {
        using var text = new StringWriter();
        CsvWriter.Write(text, [table]);
        return text.ToString();
    }

    private DerivedTable Define(string query) => new("result", new SqlText(query), [_trials.Schema, _counts.Schema]);

    private Table Run(string query) =>
        Define(query).Run([_trials.Schema, _counts.Schema], Read, CancellationToken.None);

    private IEnumerable<Table> Read(QueryInput input)
    {
        _loaded.AddRange(input.Columns.Select(column => $"{input.Table.Name}.{column}"));
        return [(input.Table.Name == "trials" ? _trials : _counts).Only(input.Columns.Contains)];
    }
}
