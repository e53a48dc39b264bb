using DuckDB.NET.Data;

namespace Untb.Runner.Tests;

public class ParquetTests : Sandbox
{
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
}
