using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Sites;
using Untb.Runner.Tables;
using static Untb.Runner.Steps.Testing.BootstrapTest;

namespace Untb.Runner.Steps.Time;

internal sealed class FluctuationStep : DatasetAnalysis
{
    public const string TableName = "fluctuation";

    private static readonly Option<bool> KeepSpecies = Option
        .Boolean("keep_species", "Writes each species' change in each interval.")
        .Or(forData: true, forModels: false)
        .SharingStream();

    public override string Name => TableName;

    public override string Description =>
        "Tests whether each site changes through time as drift would, by a one-sided parametric bootstrap, and finds "
        + "the species that changed most. For a model it brings `power`.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys =>
        [Bootstrap, HypothesisTest.Alpha, StopEarly, KeepReplicates, KeepSpecies];

    public override IReadOnlyList<TableSchema> Tables =>
        [FluctuationTables.Sites, FluctuationTables.Species, FluctuationTables.Replicates];

    public override HypothesisTest Test { get; } =
        new(FluctuationTables.Sites, "whether species change more between censuses than drift allows")
        {
            Hypothesis = "neutral drift",
            Subject = "The change between censuses",
            Finding = "some species change too much. A changing environment would do that, among other causes.",
            Statistic = FluctuationTables.Excess.Name,
            SecondStatistic = "turnover_ratio",
            NeutralCause = row => FluctuationWords.AreWeaklyAlike(row) ? "strong neutral immigration" : null,
            Tails = row => row["turnover_p_value"].IsMissing ? 1 : 2,
            Effect = (row, _) => FluctuationWords.Effect(row),
            WhyUntested = row => row[Status.Column.Name] == Status.Ok ? null : Status.Explain([row]),
        };

    internal override Scope Scope => Scope.Series;

    public override bool IsRandom(Options options) => true;

    public override IEnumerable<Exhibit> Exhibits(Results results) => FluctuationFigures.Of(results, this);

    internal override IReadOnlyList<string>? RandomColumns(Options options) =>
        ["excess", "p_value", "excess_p_value", "turnover_p_value", "bootstrap", "rejected"];

    internal override IEnumerable<string> Headlines(Results results) => FluctuationWords.Headlines(results, this);

    internal override IEnumerable<OptionProblem> Check(Options options, DatasetShape shape)
    {
        if (shape.Times is null)
        {
            var wayOut = shape.Source == SourceKind.Model
                ? "set model.censuses and model.interval"
                : "name the column of years or dates with data.time, or --time";
            return [new(null, $"it needs repeated censuses; {wayOut}")];
        }

        var tails = shape.HasSurvivors ? 2 : 1;
        return [.. CheckEnough(Name, options, tails), .. CheckEnough(options, tails, shape, Scope)];
    }

    internal override string MethodsSentence(Results results) =>
        "Change between censuses was tested against drift by a one-sided parametric bootstrap, whose statistic "
        + "compares the squared changes of common species with those of all species, given each species' total in "
        + "the two censuses"
        + (results.Cells.Any(cell => cell.Shape.HasSurvivors)
            ? ", and the changes were also compared with those that the known deaths and recruits allow"
            : "");

    protected override void Analyse(Dataset dataset, Work work)
    {
        var series = new Dataset(dataset.Labels, [.. dataset.Samples.Where(sample => sample.Amounts.Count > 0)]);
        var censuses = series.Samples.Count;
        void Untested(string status) =>
            work.Output.Add(FluctuationTables.Sites, [censuses, .. new Value[6], 0, default, status]);
        if (censuses < 2 || !series.CanMatchSpecies)
        {
            Untested(censuses switch { 0 => Status.Empty, 1 => FluctuationTables.OneCensus, _ => SiteStatus.Unnamed });
            return;
        }

        var options = work.Options;
        var test = new FluctuationTest
        {
            Bootstrap = options.Get(Bootstrap),
            Alpha = options.Get(HypothesisTest.Alpha),
            StopEarly = options.Get(StopEarly),
        };
        var counts = series.Counts.ToRows();
        var survivors = series.Samples[0].Survivors is null ? null : series.Samples.Select(at => at.Survivors!.Sum());
        if (test.Run(counts, survivors?.ToList(), work.Random, work.Loop) is not { } result)
        {
            Untested(FluctuationTables.TooLittleChange);
            return;
        }

        AddOutcome(result, censuses, test.Alpha, work.Output);
        if (options.Get(KeepSpecies))
        {
            AddSpecies([.. result.Changes], series, counts, test.Alpha, work.Output);
        }

        foreach (var (index, excess) in options.Get(KeepReplicates) ? result.Excess.Replicates.Index() : [])
        {
            work.Output.Add(FluctuationTables.Replicates, index + 1, excess);
        }
    }

    private static void AddOutcome(FluctuationResult result, int censuses, double alpha, Output output)
    {
        Value[] statistics = [result.Correlation, result.Excess.Statistic, result.Turnover?.Statistic];
        Value[] pValues = [result.PValue, result.Excess.PValue, result.Turnover?.PValue];
        output.Add(
            FluctuationTables.Sites,
            [censuses, .. statistics, .. pValues, result.Replicates, result.PValue < alpha, Status.Ok]
        );
    }

    private static void AddSpecies(
        List<SpeciesChange> changes,
        Dataset series,
        int[][] counts,
        double alpha,
        Output output
    )
    {
        var times = series.Samples.Select(sample => sample.Time!.Value).ToList();
        var schema = FluctuationTables.SpeciesAt(times[0]);
        var adjusted = FalseDiscovery.Adjust(changes.ConvertAll(change => change.PValue));
        foreach (var (index, (species, from, to, expected, squared, deviate, pValue)) in changes.Index())
        {
            output.Add(
                schema,
                times[from].Value,
                times[to].Value,
                series.Species[species],
                counts[from][species],
                counts[to][species],
                expected,
                squared,
                deviate,
                pValue,
                adjusted[index] < alpha
            );
        }
    }
}
