using Untb.Models.Inference;
using Untb.Models.Likelihood;
using Untb.Models.Numerics;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Likelihood;

/// <summary>The keys and tables of Ewens' θ, for which J and S suffice, from a sample or from the spec.</summary>
internal static class EwensTables
{
    private static readonly Option<double> Units = Option
        .Real("support", "The units of support that bound the interval.", new Bounds(0, 100, ExcludesLow: true))
        .Or(2)
        .SharingStream();
    private static readonly Option<int> Bootstrap = Option
        .Integer("bootstrap", "The replicates for a bootstrap interval.", 0, Limits.Replicates)
        .Or(0)
        .SharingStream();
    private static readonly Option<bool> Curve = Option.Figure("curve", "Writes the support curve.");

    private static readonly Option<long> PoolSize = Option
        .Long("metacommunity_size", "J_M, for the speciation rate; by default the sample's own size.", 2, 1L << 53)
        .Optional()
        .SharingStream();

    public static readonly TableSchema Fit = new TableSchema(
        "ewens",
        "Ewens' formula fitted to one sample.",
        [
            Column.Real("theta_hat", "The most likely θ."),
            Column.Real(
                "log_likelihood",
                "The log-probability of the abundances there; missing if only J and S are known."
            ),
            Column.LowerBound("theta_low", "theta_hat", "The lower end of the support interval."),
            Column.UpperBound("theta_high", "theta_hat", "Its upper end."),
            Column.Real("bootstrap_low", "The lower end of the 95% parametric bootstrap interval, if asked for."),
            Column.Real("bootstrap_high", "Its upper end."),
            Column.Real("nu_hat", "The speciation rate by Hubbell's θ = 2·J_M·ν; missing if that would pass 1."),
            Column.Real("nu_moran_hat", "The same by θ = (J_M − 1)ν/(1 − ν), which holds for one death at a time."),
            Status.Column,
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Support = new TableSchema(
        "ewens_support",
        "One point of the support curve.",
        [Column.Real("at_theta", "θ."), Column.Real("support", "The log-likelihood there, less its maximum.")]
    ).FreeOfRawData();

    private static readonly Interval NoInterval = new(double.NaN, double.NaN);

    public static IReadOnlyList<Option> Keys { get; } = [Units, Bootstrap, Curve, PoolSize];

    public static IReadOnlyList<TableSchema> Tables { get; } = [Fit, Support];

    public static IReadOnlyList<string> RandomColumns { get; } = ["bootstrap_low", "bootstrap_high"];

    public static bool IsRandom(Options options) => options.Get(Bootstrap) > 0;

    public static void Add(Work work, int individuals, int richness, Func<double, double?> logLikelihood)
    {
        var options = work.Options;
        var status = Status.Of(individuals, richness);
        var support = individuals < 2 ? NoInterval : Ewens.SupportInterval(individuals, richness, options.Get(Units));
        if (status != Status.Ok)
        {
            // The likelihood is greatest in a limit of θ.
            var limit = status == Status.OneSpecies ? 0 : double.PositiveInfinity;
            var greatest = individuals > 0 ? logLikelihood(limit) : null;
            work.Output.Add(Fit, [Value.Missing, greatest, support.Low, support.High, .. new Value[4], status]);
            return;
        }

        var theta = Ewens.FitTheta(individuals, richness);
        var resampled = IsRandom(options)
            ? EwensUncertainty.Bootstrap(theta, individuals, options.Get(Bootstrap), work.Random, work.Loop)
            : NoInterval;
        double poolSize = options.Has(PoolSize) ? options.Get(PoolSize) : individuals;
        var speciation = SpeciationRate.ByHubbell(theta, poolSize);
        if (speciation > 1)
        {
            work.Output.Warn(
                "θ is more than twice the metacommunity's size, so Hubbell's formula gives no speciation rate and "
                    + "nu_hat is missing; use nu_moran_hat, or give the true metacommunity_size in a spec"
            );
        }

        work.Output.Add(
            Fit,
            theta,
            logLikelihood(theta),
            support.Low,
            support.High,
            resampled.Low,
            resampled.High,
            speciation <= 1 ? speciation : Value.Missing,
            SpeciationRate.ByMoran(theta, poolSize),
            status
        );
        if (options.Get(Curve))
        {
            foreach (var point in EwensUncertainty.SupportCurve(individuals, richness, options.Get(Units)))
            {
                work.Output.Add(Support, point.Theta, point.Support);
            }
        }
    }
}
