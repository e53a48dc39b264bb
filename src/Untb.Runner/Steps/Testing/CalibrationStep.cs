using Untb.Models.Communities;
using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

internal sealed class CalibrationStep : TargetsStep
{
    private const string M = "model.m",
        NoSolution = "no_solution";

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

    public override string Name => "calibration";

    public override string Description =>
        "Solves for model.m and one more `fit` value, so that the model's mean richness and Shannon index meet targets. Every solution goes on to the analyses.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Richness, Shannon, Census, Replicates];

    public override IReadOnlyList<TableSchema> Tables => [Schema(Partners.Values.Select(partner => partner.Column))];

    public override IEnumerable<OptionProblem> Check(Options targets, ModelSource source)
    {
        if (
            targets.Has(Census)
                ? targets.Has(Richness) || targets.Has(Shannon)
                : !targets.Has(Richness) || !targets.Has(Shannon)
        )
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
    }

    public override string? Headline(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            return null;
        }

        var (failed, columns) = (
            table.Where(row => row["status"] == NoSolution),
            results.Varying(table).Except([Identity.Solution.Name]).ToList()
        );
        var found = table.RowCount - failed.RowCount;
        return $"Calibration found {found:n0} solution{(found == 1 ? "" : "s")}."
            + string.Concat(
                failed.Rows.Take(1).Select(row => $" There is none{Prose.At(row, columns)}: {row["reason"]}.")
            )
            + (failed.RowCount > 1 ? $" Nor is there one in {failed.RowCount - 1} more cells." : "");
    }

    internal override IReadOnlyList<TableSchema> TablesFor(Options options, Registry registry) =>
        [Schema([Partners[PartnerIn(ModelSource.From(options, registry))].Column])];

    protected override void Solve(ModelSource source, Options targets, StepContext context, Output output)
    {
        var (partner, census) = (PartnerIn(source), targets.Find(Census));
        double richness = census?.Richness ?? targets.Get(Richness),
            shannon = census is null ? targets.Get(Shannon) : Diversity.Shannon(census);
        var calibration = new Calibration(Partners[partner].Path, richness, shannon, (m, other, streams) =>
        {
            var known = source.With(M, m).With(partner, other);
            return known.Simulate([
                .. streams.Select(stream => new Work(context, known.ModelOptions, new Output(), () => stream)),
            ]);
        });
        var (solutions, range) = (calibration with { Replicates = targets.Get(Replicates) }).Solve(
            context.Stream($"{Name}\n{source.StreamDescription}\n{richness} {shannon}")
        );
        var schema = Schema([Partners[partner].Column]);
        foreach (var (index, (m, other, meanRichness, meanShannon, confirmed)) in solutions.Index())
        {
            output.Add(
                schema,
                index + 1,
                confirmed ? "solved" : "approximate",
                m,
                other,
                meanRichness.Mean,
                meanRichness.StandardError,
                meanShannon.Mean,
                meanShannon.StandardError,
                confirmed ? null : "fresh replicates miss a target by more than 1% and their noise"
            );
            output.Add(Solutions.Schema, index + 1, M, m);
            output.Add(Solutions.Schema, index + 1, partner, other);
        }

        if (solutions.Count == 0)
        {
            output.Add(
                schema,
                default,
                NoSolution,
                default,
                default,
                default,
                default,
                default,
                default,
                range is var (low, high)
                    ? $"the shannon target {Prose.Number(shannon)} is out of reach, since with {Prose.Number(richness)} species the model's index is {(high < shannon ? $"at most {Prose.Number(high)}" : $"at least {Prose.Number(low)}")}"
                    : $"the richness target {Prose.Number(richness)} is out of reach at any m"
            );
        }
    }

    private static string PartnerIn(ModelSource source) => source.Unknowns.First(Partners.ContainsKey);

    private TableSchema Schema(IEnumerable<Column> unknowns) =>
        new(
            Name,
            "One solution, or one cell that has none.",
            [
                Identity.Solution,
                Column.Text("status", "`solved`, `approximate` or `no_solution`."),
                Column.Real("m", "The immigration probability."),
                .. unknowns,
                Column.Real("richness", "The mean richness of fresh replicates there."),
                Column.Real("richness_se", "Its standard error."),
                Column.Real("shannon", "Their mean Shannon index."),
                Column.Real("shannon_se", "Its standard error."),
                Column.Text("reason", "Which target is out of reach, if one is."),
            ]
        );
}
