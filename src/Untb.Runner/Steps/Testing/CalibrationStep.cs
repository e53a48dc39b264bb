using Untb.Models.Communities;
using Untb.Models.Inference;
using Untb.Models.Randomness;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

internal sealed class CalibrationStep : TargetsStep
{
    public const string TableName = "calibration";

    private const string M = "model.m";

    private static readonly Option<double> Richness = Option
        .Real("richness", "The mean number of species to reach.", Bounds.AtLeast(2))
        .Optional();
    private static readonly Option<double> Shannon = Option
        .Real("shannon", "The mean Shannon index to reach.", Bounds.Positive)
        .Optional();
    private static readonly Option<Community> Census = Option
        .Census("data", "Or a census, pooled, to take both from.")
        .Optional();

    private static readonly Option<int> Replicates = Option
        .Integer(
            "replicates",
            "The communities behind each solution, and the fresh ones that check it.",
            4,
            Limits.Replicates
        )
        .Or(200);

    private static readonly Option<double> Slack = Option
        .Real(
            "slack",
            "Where no setting meets the Shannon target, the nearest goes on as `approximate` if it is within this "
                + "many standard deviations of one community's index.",
            new Bounds(0, 10)
        )
        .Or(0);

    // Each unknown that can go with m: its column, and the path along which it is sought.
    private static readonly Dictionary<string, (Column Column, CalibrationPath Path)> Partners = new()
    {
        ["metacommunity.theta"] = (Column.Real("theta", "θ, if it is `fit`."), CalibrationPath.Diversity(whole: false)),
        ["metacommunity.species"] = (
            Column.Real("species", "The even metacommunity's species, if `fit`."),
            CalibrationPath.Diversity(whole: true)
        ),
        ["model.c"] = (Column.Real("c", "c, if it is `fit`."), CalibrationPath.Strength(100)),
        ["model.gamma"] = (Column.Real("gamma", "γ, if it is `fit`."), CalibrationPath.Strength(1)),
    };

    public override string Name => TableName;

    public override string Description =>
        "Solves for model.m and one more `fit` value, so that the model's mean richness and Shannon index meet "
        + "targets. Every solution goes on to the analyses.";

    public override int Version => 3;

    public override IReadOnlyList<Option> Keys => [Richness, Shannon, Census, Replicates, Slack];

    public override IReadOnlyList<TableSchema> Tables => [Schema(Partners.Values.Select(partner => partner.Column))];

    public override IEnumerable<OptionProblem> Check(Options targets, ModelSource source)
    {
        var hasBothNumbers = targets.Has(Richness) && targets.Has(Shannon);
        var hasAnyNumber = targets.Has(Richness) || targets.Has(Shannon);
        var isWellGiven = targets.Has(Census) ? !hasAnyNumber : hasBothNumbers;
        if (!isWellGiven)
        {
            yield return new(null, "give either both richness and shannon, or data");
        }

        if (source.Unknowns.Count != 2 || !source.Unknowns.Contains(M) || !source.Unknowns.Any(Partners.ContainsKey))
        {
            yield return new(
                null,
                $"two targets need two unknowns; set {M} to fit, and one of {string.Join(", ", Partners.Keys)}"
            );
        }

        if (SizeOf(targets) is { } counted && ObservedSize(source) is { } size && size != counted)
        {
            var (ours, wayOut) =
                source.Preparations.Count == 0
                    ? ("model.size is", "leave model.size out to use the census's")
                    : ("prepare leaves", "give it the census's");
            yield return new(
                Census,
                $"holds {counted:n0} individuals, but {ours} {size:n0}, and richness depends on the size; {wayOut}",
                IsWarning: true
            );
        }
    }

    public override int? SizeOf(Options targets) => targets.Find(Census)?.Individuals;

    public override string? Impossibility(Options targets, ModelSource source)
    {
        var (richness, shannon) = Goals(targets);
        return CalibrationWords.Impossibility(richness, shannon, ObservedSize(source));
    }

    public override string? Headline(Results results) => CalibrationWords.Headline(results);

    internal override IReadOnlyList<TableSchema> TablesFor(Options options, Registry registry) =>
        [Schema([Partners[PartnerIn(ModelSource.From(options, registry))].Column])];

    internal override string MethodsSentence(Results results) =>
        "The calibrated values were sought by simulation, so that mean richness and the mean Shannon index met "
        + "their targets, following Al Hammal et al. (2015); every solution was analysed, borderline and "
        + "approximate ones too";

    protected override void Solve(ModelSource source, Options targets, StepContext context, Output output)
    {
        var partner = PartnerIn(source);
        var schema = Schema([Partners[partner].Column]);
        var (richness, shannon) = Goals(targets);
        void AddNoSolution(string reason) =>
            output.Add(schema, [default, CalibrationWords.NoSolution, .. new Value[6], reason]);

        if (Impossibility(targets, source) is { } impossible)
        {
            AddNoSolution(impossible);
            return;
        }

        IReadOnlyList<Community> Sketch(double m, double other, IReadOnlyList<RandomSource> streams, bool isFine)
        {
            var known = source.With(M, m).With(partner, other);
            Work WorkOf(RandomSource stream) => new(context, known.ModelOptions, new Output(), () => stream);
            return known.Sketch([.. streams.Select(WorkOf)], isFine);
        }

        var path = Partners[partner].Path;
        var problem = new Calibration(path, richness, shannon, (m, other, streams) => Sketch(m, other, streams, true))
        {
            Sketch = (m, other, streams) => Sketch(m, other, streams, isFine: false),
            Replicates = targets.Get(Replicates),
            Slack = targets.Get(Slack),
        };
        var result = problem.Solve(context.Stream($"{Name}\n{source.StreamDescription}\n{richness} {shannon}"));
        foreach (var (index, solution) in result.Solutions.Index())
        {
            output.Add(
                schema,
                index + 1,
                CalibrationWords.StatusOf(solution),
                solution.M,
                solution.Other,
                solution.Richness.Mean,
                solution.Richness.StandardError,
                solution.Shannon.Mean,
                solution.Shannon.StandardError,
                CalibrationWords.ReasonFor(solution, problem, result.Nearest)
            );
            output.Add(Solutions.Schema, index + 1, M, solution.M);
            output.Add(Solutions.Schema, index + 1, partner, solution.Other);
        }

        if (result.Solutions.Count == 0)
        {
            AddNoSolution(CalibrationWords.ReasonForNone(problem, result.Nearest));
        }
    }

    private static (double Richness, double Shannon) Goals(Options targets) =>
        targets.Find(Census) is { } census
            ? (census.Richness, Diversity.Shannon(census))
            : (targets.Get(Richness), targets.Get(Shannon));

    private static long? ObservedSize(ModelSource source) => source.Shape.Sizes?[0];

    private static string PartnerIn(ModelSource source) => source.Unknowns.First(Partners.ContainsKey);

    private TableSchema Schema(IEnumerable<Column> unknowns) =>
        new TableSchema(
            Name,
            "One solution, or one cell that has none.",
            [
                Identity.Solution,
                Column.Text("status", "`solved`, `borderline`, `approximate` or `no_solution`."),
                Column.Real("m", "The immigration probability."),
                .. unknowns,
                Column.Real("richness", "The mean richness of fresh replicates there."),
                Column.StandardError("richness_se", "richness", "Its standard error."),
                Column.Real("shannon", "Their mean Shannon index."),
                Column.StandardError("shannon_se", "shannon", "Its standard error."),
                Column.Text("reason", "Why it is not `solved`."),
            ]
        ).FreeOfRawData();
}
