using Untb.Models.Likelihood;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Likelihood;

internal sealed class EtienneStep : SampleAnalysis
{
    private const int SurfaceCells = 80;

    private static readonly Option<bool> Intervals = Option
        .Boolean("intervals", "Finds the profile intervals.")
        .Or(forData: true, forModels: false);
    private static readonly Option<bool> WithSurface = Option.Figure("surface", "Writes the likelihood surface.");

    private static readonly Column[] Peak =
    [
        Column.Real("theta_hat", "θ at the maximum."),
        Column.Real("m_hat", "m there. Where m = 1 and θ = ∞ tie, it is 1."),
        Column.Real("log_likelihood", "The log-probability of the abundances there."),
    ];

    public static readonly TableSchema Fit = new TableSchema(
        "etienne",
        $"The global maximum of Etienne's likelihood for one sample. {EtienneWords.NoTest}",
        [
            .. Peak,
            Column.LowerBound("theta_low", "theta_hat", "The lower end of θ's 95% profile interval."),
            Column.UpperBound("theta_high", "theta_hat", "Its upper end, which may be infinite."),
            Column.LowerBound("m_low", "m_hat", "The lower end of m's."),
            Column.UpperBound("m_high", "m_hat", "Its upper end."),
            Column.Real("likelihood_ratio", "Twice the gain in log-likelihood over Ewens' formula."),
            Column.PValue(
                "ewens_p_value",
                "Its p-value, which asks only whether m is below 1 and is no test of neutrality. It is half the χ² "
                    + "tail at one degree of freedom, since m = 1 is a boundary."
            ),
            Status.Column,
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Maxima = new TableSchema(
        "etienne_maxima",
        "One local maximum.",
        [Column.Integer("rank", "From 1 for the highest."), .. Peak]
    ).FreeOfRawData();

    public static readonly TableSchema Surface = new TableSchema(
        "etienne_surface",
        "One point of the likelihood surface.",
        [
            Column.Real("at_theta", "θ."),
            Column.Real("at_m", "m."),
            Column.Real("log_likelihood", "The log-likelihood there."),
        ]
    ).FreeOfRawData();

    public override string Name => Fit.Name;

    public override string Description =>
        "Fits θ and m by Etienne's formula. It finds the global maximum without starting values, and lists the "
        + "other peaks.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys => [Intervals, WithSurface];

    public override IReadOnlyList<TableSchema> Tables => [Fit, Maxima, Surface];

    internal override IReadOnlyList<string> Highlights => ["theta_hat", "m_hat"];

    public override string? Headline(Results results) =>
        Prose.AboutFits(results, Fit, "Etienne's formula", [("θ", "theta_hat"), ("m", "m_hat")], row =>
            EtienneWords.About(row, results.Load(Maxima.Name))
        );

    public override IEnumerable<Exhibit> Exhibits(Results results) => EtienneFigures.Of(results);

    internal override IEnumerable<string> Headlines(Results results) =>
        new[] { EtienneBias.Headline(results), Headline(results) }.OfType<string>();

    internal override string MethodsSentence(Results results) =>
        "θ and m were estimated at the global maximum of the exact likelihood of Etienne (2005)"
        + (results.OptionsOf(this).Any(options => options.Get(Intervals)) ? ", with 95% profile intervals" : "");

    protected override void Analyse(Sample sample, Work work)
    {
        var community = sample.Community;
        var status = Status.Of(community);
        if (status != Status.Ok)
        {
            // With one species or only singletons, the likelihood tends to 1 without a peak.
            var logLikelihood = status == Status.Empty ? Value.Missing : 0;
            work.Output.Add(Fit, [Value.Missing, Value.Missing, logLikelihood, .. new Value[6], status]);
            return;
        }

        var peaks = Etienne.Maxima(community);
        var best = peaks[0];
        ParameterBox? intervals = work.Options.Get(Intervals) ? EtienneProfile.Intervals(community) : null;
        var againstEwens = DispersalRatioTest.Of(community, best);
        work.Output.Add(
            Fit,
            best.Theta,
            best.M,
            best.LogLikelihood,
            intervals?.Theta.Low,
            intervals?.Theta.High,
            intervals?.M.Low,
            intervals?.M.High,
            againstEwens.Ratio,
            againstEwens.PValue,
            status
        );
        foreach (var (index, peak) in peaks.Index())
        {
            work.Output.Add(Maxima, index + 1, peak.Theta, peak.M, peak.LogLikelihood);
        }

        if (work.Options.Get(WithSurface))
        {
            var grid = new LikelihoodGrid(community, SurfaceWindow.Around(community, peaks), SurfaceCells, work.Loop);
            foreach (var cell in grid.Cells)
            {
                work.Output.Add(Surface, cell.Theta, cell.M, cell.LogLikelihood);
            }
        }
    }
}
