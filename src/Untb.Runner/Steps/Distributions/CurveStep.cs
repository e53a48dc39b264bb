using Untb.Models.Distributions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

internal sealed class CurveStep : Calculation
{
    private static readonly Option<double> Epsilon = Option
        .Real("epsilon", "For a logistic-J, ε.", Bounds.Positive)
        .Optional();
    private static readonly Option<double> OuterLimit = Option
        .Real("outer_limit", "For a logistic-J, Δ.", Bounds.Positive)
        .Optional();
    private static readonly Option<double> X = Option.Real("x", "For a log-series, x.", Bounds.OpenUnit).Optional();
    private static readonly Option<double> Mu = Option
        .Real("mu", "For a lognormal, the mean of the logarithm.", new Bounds(-50, 50))
        .Optional();
    private static readonly Option<double> Sigma = Option
        .Real("sigma", "For a lognormal, its standard deviation.", new Bounds(1e-3, 20))
        .Optional();
    private static readonly Option<int> Richness = Option
        .Integer("richness", "The number of species.", 1, 100_000)
        .Or(100);
    private static readonly Option<double> Intensity = Option
        .Real("intensity", "The share of individuals that a sample takes.", new Bounds(0, 1, ExcludesLow: true))
        .Or(1);

    public static readonly TableSchema Curve = new TableSchema(
        "curve",
        "One abundance.",
        [
            Column.Real("abundance", "The abundance in the community."),
            Column.Real("density", "The species for each unit of abundance there."),
            Column.Real("seen", "Those that the sample shows: the veil curve."),
        ]
    ).FreeOfRawData();

    private static readonly TableSchema Ideal = new TableSchema(
        "curve_species",
        "One species of an idealised community, at evenly spaced quantiles.",
        [Column.Integer("place", "From 1 for the rarest."), Column.Real("abundance", "Its abundance.")]
    ).FreeOfRawData();

    public override string Name => Curve.Name;

    public override string Description =>
        "Tabulates a logistic-J, log-series or lognormal community, with its veil curve. It needs no census.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Epsilon, OuterLimit, X, Mu, Sigma, Richness, Intensity];

    public override IReadOnlyList<TableSchema> Tables => [Curve, Ideal];

    public override IEnumerable<OptionProblem> Check(Options options)
    {
        Option[] parameters = [Epsilon, OuterLimit, X, Mu, Sigma];
        var given = string.Join(' ', parameters.Where(options.Has).Select(key => key.Name));
        if (given is not ("epsilon outer_limit" or "x" or "mu sigma"))
        {
            yield return new(null, "give epsilon and outer_limit, or x, or mu and sigma");
        }
        else if (options.Has(Epsilon) && options.Get(Epsilon) >= options.Get(OuterLimit))
        {
            yield return new(OuterLimit, "must be above epsilon");
        }
    }

    public override string? Headline(Results results) =>
        results.Find(Ideal.Name) is { } table
            ? $"The species of the idealised community have abundances of {Prose.Range(table, "abundance")}."
            : null;

    public override IEnumerable<Exhibit> Exhibits(Results results) => CurveFigures.Of(results);

    internal override string MethodsSentence(Results results) =>
        "The logistic-J of Dewdney (2000) was evaluated at given parameters";

    protected override void Calculate(Work work)
    {
        var curve = CurveOf(work.Options);
        var richness = work.Options.Get(Richness);
        var intensity = work.Options.Get(Intensity);
        foreach (var abundance in curve.Abundances())
        {
            var species = curve.SpeciesAt(abundance, richness);
            work.Output.Add(Curve, abundance, species, species * Veil.ChanceSeen(abundance, intensity));
        }

        for (var place = 1; place <= richness; place++)
        {
            work.Output.Add(Ideal, place, curve.IdealAbundance(place, richness));
        }
    }

    private static AbundanceCurve CurveOf(Options options)
    {
        if (options.Has(Epsilon))
        {
            return AbundanceCurve.OfLogisticJ(options.Get(Epsilon), options.Get(OuterLimit));
        }

        if (options.Has(X))
        {
            return AbundanceCurve.OfLogSeries(options.Get(X));
        }

        return AbundanceCurve.OfLognormal(options.Get(Mu), options.Get(Sigma));
    }
}
