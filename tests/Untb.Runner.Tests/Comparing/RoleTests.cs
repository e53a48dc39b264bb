using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Tests;

public class RoleTests : Sandbox
{
    private const string Census = "untb: 1\ndata: wood.csv\nanalyses: [summary]\ntests: {neutrality: {bootstrap: 20}}";

    [Fact]
    public void The_manifest_says_which_columns_depend_on_the_seed()
    {
        var roles = RolesOf(Census);
        Assert.Null(roles["summary"].RandomSteps);
        Assert.Equal(Noise.None, roles["neutrality"].Of("theta_hat").Noise);
        Assert.Equal(Noise.Implied, roles["neutrality"].Of("p_adjusted").Noise);
        Assert.Equal(
            new ColumnRoles { Role = ColumnRole.PValue, RefersTo = "neutrality_replicates", Noise = Noise.Simulated },
            roles["overview"].Of("neutrality_p_value")
        );
    }

    [Fact]
    public void One_subsample_adds_an_error_that_the_bootstrap_does_not_show() =>
        Assert.Equal(
            Noise.Compound,
            RolesOf($"{Census}\nprepare: [{{subsample: {{size: 20}}}}]")["neutrality"].Of("p_value").Noise
        );

    private IReadOnlyDictionary<string, TableRoles> RolesOf(string spec)
    {
        Write("wood.csv", "species,count\nash,40\noak,12\nyew,5\nelm,2\nbox,1\n");
        Run(spec).Succeeds();
        return Manifest.Read(In("results/spec"), "")!.Roles!;
    }
}
