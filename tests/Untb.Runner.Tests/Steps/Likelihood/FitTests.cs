namespace Untb.Runner.Tests;

public class FitTests : Sandbox
{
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
}
