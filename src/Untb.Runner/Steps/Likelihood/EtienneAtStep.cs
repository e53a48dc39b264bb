using Untb.Models.Likelihood;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Likelihood;

internal sealed class EtienneAtStep : SampleAnalysis
{
    private static readonly Option<IReadOnlyList<double>> Theta = Option.Real("theta", "θ.", Bounds.Positive).List();
    private static readonly Option<IReadOnlyList<double>> M = Option
        .Real("m", "m; 1 gives Ewens' formula.", new Bounds(0, 1, ExcludesLow: true))
        .List()
        .Or([1.0]);

    private static readonly TableSchema Schema = new TableSchema(
        "likelihood",
        "One sample at one pair of parameters.",
        [
            Column.Real("at_theta", "θ."),
            Column.Real("at_m", "m."),
            Column.Real("log_likelihood", "The log-probability of the abundances."),
        ]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description => "Evaluates Etienne's formula at every pair of the given θ and m.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys => [Theta, M];

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override IEnumerable<OptionProblem> Check(Options options) =>
        (long)options.Get(Theta).Count * options.Get(M).Count > Limits.Replicates
            ? [new(null, $"has more than the limit of {Limits.Replicates:n0} pairs; take fewer")]
            : [];

    public override string? Headline(Results results) =>
        results.Find(Name) is { } table
            ? $"The log-likelihood at the given parameters is {Prose.Range(table, "log_likelihood")}."
            : null;

    internal override string MethodsSentence(Results results) =>
        "The exact likelihood of Etienne (2005) was evaluated at given parameters";

    protected override void Analyse(Sample sample, Work work)
    {
        var surface = Etienne.Surface(sample.Community);
        var ms = work.Options.Get(M);
        foreach (var theta in work.Options.Get(Theta))
        {
            foreach (var m in ms)
            {
                work.Cancellation.ThrowIfCancellationRequested();
                work.Output.Add(Schema, theta, m, sample.Amounts.Count == 0 ? Value.Missing : surface(theta, m));
            }
        }
    }
}
