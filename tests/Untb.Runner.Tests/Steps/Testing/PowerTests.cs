namespace Untb.Runner.Tests;

public class PowerTests : Sandbox
{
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
}
