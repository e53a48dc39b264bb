using Untb.Models.Inference;
using Untb.Models.Numerics;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Likelihood;

internal sealed class PosteriorStep : SampleAnalysis
{
    private static readonly Option<IReadOnlyList<double>> Theta = Option
        .Real("theta", "The ends of θ's prior, which is uniform in its logarithm.", Bounds.Positive)
        .List()
        .Or([1.0, 10_000.0]);

    private static readonly Option<IReadOnlyList<double>> M = Option
        .Real("m", "The ends of m's prior.", new Bounds(0, 1, ExcludesLow: true))
        .List()
        .Or([1e-4, 1.0]);
    private static readonly Option<string> MPrior = Option
        .Text("m_prior", "The shape of m's prior.", "log-uniform", "uniform")
        .Or("log-uniform");
    private static readonly Option<int> Cells = Option.Integer("cells", "The grid's cells each way.", 20, 1000).Or(120);
    private static readonly Option<bool> WithGrid = Option.Figure("grid", "Writes the joint posterior.");

    public static readonly TableSchema Schema = new TableSchema(
        "posterior",
        "The posterior of θ and m for one sample.",
        [
            Column.Real("theta_hat", "The median of θ."),
            Column.LowerBound("theta_low", "theta_hat", "The lower end of its central 95% interval."),
            Column.UpperBound("theta_high", "theta_hat", "The upper end."),
            Column.Real("m_hat", "The median of m."),
            Column.LowerBound("m_low", "m_hat", "The lower end of its central 95% interval."),
            Column.UpperBound("m_high", "m_hat", "The upper end."),
            Column.Text("prior", "The priors."),
            Status.Column,
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Joint = new TableSchema(
        "posterior_grid",
        "One cell of the joint posterior.",
        [
            Column.Real("at_theta", "θ at its centre."),
            Column.Real("at_m", "m at its centre."),
            Column.Real("log_probability", "The logarithm of its probability."),
        ]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description =>
        "The joint posterior of θ and m under Etienne's formula, which is the safer guide where m comes out near 1.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys => [Theta, M, MPrior, Cells, WithGrid];

    public override IReadOnlyList<TableSchema> Tables => [Schema, Joint];

    public override IEnumerable<OptionProblem> Check(Options options)
    {
        foreach (var key in new[] { Theta, M })
        {
            var ends = options.Get(key);
            if (ends.Count != 2 || ends[0] >= ends[1])
            {
                yield return new(key, "must be two numbers, the smaller first");
            }
        }
    }

    public override string? Headline(Results results) =>
        Prose.AboutFits(results, Schema, "The posterior", [("θ", "theta_hat"), ("m", "m_hat")], PosteriorWords.About);

    public override IEnumerable<Exhibit> Exhibits(Results results) => PosteriorFigures.Of(results);

    internal override string MethodsSentence(Results results) =>
        "The posterior of θ and m was computed on a grid from the exact likelihood of Etienne (2005), with a log-"
        + "uniform prior on θ";

    protected override void Analyse(Sample sample, Work work)
    {
        var options = work.Options;
        var theta = new Interval(options.Get(Theta)[0], options.Get(Theta)[1]);
        var m = new Interval(options.Get(M)[0], options.Get(M)[1]);
        var priors = PosteriorWords.Priors(theta, m, options.Get(MPrior));
        var status = Status.Of(sample.Community);
        if (status != Status.Ok)
        {
            work.Output.Add(Schema, [.. new Value[6], priors, status]);
            return;
        }

        var isUniform = options.Get(MPrior) == "uniform";
        var posterior = new EtiennePosterior(sample.Community, new(theta, m), isUniform, options.Get(Cells), work.Loop);
        work.Output.Add(
            Schema,
            posterior.ThetaQuantile(0.5),
            posterior.ThetaQuantile(0.025),
            posterior.ThetaQuantile(0.975),
            posterior.MQuantile(0.5),
            posterior.MQuantile(0.025),
            posterior.MQuantile(0.975),
            priors,
            status
        );
        if (options.Get(WithGrid))
        {
            foreach (var cell in posterior.Cells)
            {
                work.Output.Add(Joint, cell.Theta, cell.M, cell.LogProbability);
            }
        }
    }
}
