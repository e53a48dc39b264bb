using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

internal sealed class DominanceStep : BootstrapTest
{
    public const string TableName = "dominance";

    public static readonly Column Ratio = Column.Real(
        "ratio",
        "F/E: the chance that two individuals are of one species, over that at the fit or the given values."
    );

    private const string TooEven = "too_even";
    private const string TooDominated = "too_dominated";

    private static readonly Column Direction = Column.Text(
        "direction",
        $"`{TooEven}` or `{TooDominated}`: the nearer tail of the replicates. It is a finding only if `rejected`."
    );

    public override string Name => TableName;

    public override string Description =>
        "Tests whether the common species are more or less dominant than the neutral fit expects, by a two-sided "
        + "parametric bootstrap. For a model it brings `power`.";

    public override int Version => 2;

    public override HypothesisTest Test =>
        field ??= Declare("whether the common species are more or less dominant than neutrality expects", 2) with
        {
            Statistic = Ratio.Name,
            Direction = row => row[Direction.Name] == TooEven ? Departure.TooEven : Departure.TooDominated,
            Effect = (row, _) => $"{Pairs(row)} the fit expects.",
        };

    // Wrong values explain a direction as well as any biology does, so none goes into the verdict.
    protected override HypothesisTest AgainstValues =>
        field ??= Declare("whether the common species are more or less dominant than the given values imply", 2) with
        {
            Statistic = Ratio.Name,
            Effect = (row, _) => $"{Pairs(row)} those values imply.",
        };

    protected override TableSchema Outcomes { get; } =
        new TableSchema(
            TableName,
            "The test of one sample.",
            [
                .. Estimates,
                Ratio,
                Direction,
                Column.PValue(
                    PValue,
                    "Twice the smaller tail, the sample counting as one of its replicates.",
                    Bootstrap.Name
                ),
                .. Decision,
            ]
        ).FreeOfRawData();

    protected override TableSchema Replicates { get; } =
        new TableSchema(
            "dominance_replicates",
            "One neutral replicate.",
            [Column.Repetition("draw", "Its number, from 1."), Ratio]
        ).FreeOfRawData();

    public override IEnumerable<Exhibit> Exhibits(Results results) =>
        TestFigures.AmongReplicates(
            this,
            Replicates,
            results,
            Ratio.Name,
            new Plot(Name, "The dominance test: the sample among neutral replicates", [])
            {
                XLabel = "dominance, observed over expected",
                Caption = "Left is more even, right more dominated. The p-value is twice the share beyond the line.",
            }
        );

    internal override string MethodsSentence(Results results)
    {
        const string Start =
            "Dominance was tested by a two-sided parametric bootstrap in the line of Watterson (1978), whose statistic "
            + "is the chance that two individuals are of one species over its neutral expectation at";
        return Methods(
            results,
            $"{Start} the best fit of the formula of Etienne (2005), each neutral replicate being fitted afresh",
            $"{Start} given values of θ and m, at which the replicates were drawn"
        );
    }

    protected override void Analyse(Sample sample, Work work)
    {
        var (options, status) = (work.Options, Status.Of(sample.Community));
        if (status == Status.Empty)
        {
            work.Output.Add(Outcomes, [.. new Value[5], 0, default, status]);
            return;
        }

        var test = new DominanceTest
        {
            Bootstrap = options.Get(Bootstrap),
            Alpha = options.Get(HypothesisTest.Alpha),
            StopEarly = options.Get(StopEarly),
            Given = TestedValues.For(options, sample),
        };
        var result = test.Run(sample.Community, work.Random, work.Loop);
        var side = result.Direction switch
        {
            Departure.TooEven => TooEven,
            Departure.TooDominated => TooDominated,
            _ => null,
        };
        var fit = result.Fit;
        var used = result.ReplicateRatios.Count;
        work.Output.Add(Outcomes, fit.Theta, fit.M, result.Ratio, side, result.PValue, used, result.Rejected, status);
        if (options.Get(KeepReplicates))
        {
            foreach (var (index, each) in result.ReplicateRatios.Index())
            {
                work.Output.Add(Replicates, index + 1, each);
            }
        }
    }

    private static string Pairs(Row row) =>
        $"Two individuals are of one species {row[Ratio.Name].Real:0.00} times as often as";
}
