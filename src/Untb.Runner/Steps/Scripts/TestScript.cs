using MathNet.Numerics.Statistics;
using Untb.Models.Inference;
using Untb.Models.Randomness;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Testing;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Scripts;

/// <summary>A test whose statistic comes from a script, and whose p-value from our bootstrap.</summary>
internal sealed class TestScript(AnalysisType type, string name, Options fixedOptions)
    : ScriptStep(type, name, fixedOptions)
{
    private const string NoStatistic = "no_statistic";

    private static readonly Column Statistic = Column.Real(TestScriptCall.Statistic, "What the script printed.");
    private static readonly Column Median = Column.Real("neutral_median", "Its median in the neutral replicates.");

    public override IReadOnlyList<TableSchema> Tables => [Outcomes, Replicates];

    public override HypothesisTest Test => field ??= TestWith(Options.Empty);

    internal override Scope Scope => Scope.Sample;

    internal override IReadOnlyList<Input> Inputs { get; } = [Input.Samples];

    protected override IReadOnlyList<string> SimulatedColumns =>
        [Median.Name, "direction", BootstrapTest.PValue, BootstrapTest.Bootstrap.Name, BootstrapTest.Rejected];

    private TableSchema Outcomes =>
        field ??= Declare(
            new TableSchema(
                Name,
                "The test of one sample.",
                [
                    .. BootstrapTest.Estimates,
                    Statistic,
                    Median,
                    Column.Text("direction", "`low` or `high`: the nearer tail. It is a finding only if `rejected`."),
                    Column.PValue(
                        BootstrapTest.PValue,
                        "The chosen tail, or twice the smaller, the sample counting as one of its replicates.",
                        BootstrapTest.Bootstrap.Name
                    ),
                    .. BootstrapTest.Decision,
                ]
            )
        );

    private TableSchema Replicates =>
        field ??= Declare(
            new TableSchema(
                $"{Name}_replicates",
                "One neutral replicate.",
                [Column.Repetition("draw", "Its number, from 1."), Statistic]
            )
        );

    public override string? Headline(Results results) => null;

    public override IEnumerable<Exhibit> Exhibits(Results results) =>
        TestFigures.AmongReplicates(
            this,
            Replicates,
            results,
            Statistic.Name,
            new Plot(Name, $"The {Name} test: the sample among neutral replicates", []) { XLabel = Statistic.Name }
        );

    public override IEnumerable<OptionProblem> Check(Options options) =>
        base.Check(options).Concat(BootstrapTest.CheckEnough(Name, options, TailsOf(options)));

    internal override IEnumerable<OptionProblem> Check(Options options, DatasetShape shape) =>
        BootstrapTest.CheckEnough(options, TailsOf(options), shape, Scope);

    internal override HypothesisTest TestWith(Options options)
    {
        var side = CommandTestType.AlternativeOf(options) switch
        {
            Alternative.Less => "lower",
            Alternative.Greater => "higher",
            _ => "higher or lower",
        };
        var question = $"whether the statistic from its script is {side} than under neutrality";
        return new HypothesisTest(Outcomes, question)
        {
            Tails = _ => TailsOf(options),
            Statistic = Statistic.Name,
            WhyUntested = WhyUntested,
            Effect = (row, _) =>
                $"The statistic is {Prose.Number(row[Statistic.Name].Real)}, and its median in the replicates "
                + $"{Prose.Number(row[Median.Name].Real)}.",
        };
    }

    internal override string MethodsSentence(Results results) =>
        $"The test {Name} was a parametric bootstrap of a statistic from an outside script, with neutral replicates "
        + "drawn at the best fit of the formula of Etienne (2005) and each fitted afresh";

    internal override void Run(StepContext context, Output output)
    {
        var options = context.Options;
        var samples = context.InputsNamed(Sample.Schema.Name).SelectMany(Sample.Read).ToList();
        var test = new StatisticTest
        {
            Bootstrap = options.Get(BootstrapTest.Bootstrap),
            Alpha = options.Get(HypothesisTest.Alpha),
            Alternative = CommandTestType.AlternativeOf(options),
            StopEarly = options.Get(BootstrapTest.StopEarly),
            Batch = options.Get(CommandTestType.Batch),
        };

        // The script has no part in the stream, so an edit to it is compared on the same replicates.
        RandomSource StreamOf(Sample sample, string use) =>
            context.Stream($"{Type.Id} {use}\n{SampleAnalysis.Subject(sample)}");
        List<double> Measure(IReadOnlyList<FittedSample> batch)
        {
            var random = StreamOf(samples[batch[0].Origin], "seed").Fork(batch[0].Replicate);
            return TestScriptCall.Run(batch, samples, random, context);
        }

        var subjects = samples.ConvertAll(sample => (sample.Community, StreamOf(sample, "replicates")));
        var results = test.Run(subjects, Measure, context.Loop);
        foreach (var (sample, result) in samples.Zip(results))
        {
            output.Absorb(RowsOf(sample, result, test, options.Get(BootstrapTest.KeepReplicates)), sample.Labels);
        }

        if (results.Any(result => result.Drawn > 0))
        {
            Interpreter.Record(options, output, context.Cancellation);
        }
    }

    private static int TailsOf(Options options) =>
        CommandTestType.AlternativeOf(options) == Alternative.TwoSided ? 2 : 1;

    private static string? WhyUntested(Row row) =>
        row[Status.Column.Name].ToString() switch
        {
            Status.Ok => null,
            NoStatistic => "the script gave no statistic for it, or for any of its replicates",
            var status => Status.Explain(status),
        };

    private Output RowsOf(Sample sample, StatisticResult result, StatisticTest test, bool keepsReplicates)
    {
        var rows = new Output();
        var (theta, m, _) = result.Fit;
        if (!result.IsTested)
        {
            // For `power`, a community that cannot be tested was not rejected, as in the built-in tests.
            var status = result.Fit.HasEstimate ? NoStatistic : Status.Of(sample.Community);
            Value rejected = status == Status.Empty ? Value.Missing : false;
            rows.Add(Outcomes, theta, m, result.Statistic, default, default, default, 0, rejected, status);
            return rows;
        }

        var (lower, upper) = result.Tails;
        var side = lower < upper ? "low" : "high";
        var p = result.PValue(test.Alternative);
        var used = result.Replicates.Count;
        Value[] summary = [result.Statistic, result.Replicates.Median(), lower == upper ? null : side];
        rows.Add(Outcomes, [theta, m, .. summary, p, used, p < test.Alpha, Status.Ok]);
        if (used < 0.95 * result.Drawn)
        {
            rows.Warn("over 5% of the neutral replicates had no fit or no statistic, and were left out of the p-value");
        }

        foreach (var (index, each) in keepsReplicates ? result.Replicates.Index() : [])
        {
            rows.Add(Replicates, index + 1, each);
        }

        return rows;
    }
}
