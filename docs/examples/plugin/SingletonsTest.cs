using Untb.Models.Dynamics;
using Untb.Models.Likelihood;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Example.Plugin;

/// <summary>
/// A one-sided test by parametric bootstrap. To stay short it does not fit each replicate afresh, which makes it
/// conservative.
/// </summary>
internal sealed class SingletonsTest : SampleAnalysis
{
    private static readonly Option<int> Bootstrap = Option
        .Integer("bootstrap", "The number of neutral replicates.", 1, 1_000_000)
        .Or(1000);

    private static readonly TableSchema Schema = new TableSchema(
        "singletons",
        "The test of one sample.",
        [
            Column.Integer("singletons", "The species with one individual."),
            Column.PValue("p_value", "How often a neutral replicate has as many.", replicates: "bootstrap"),
            Column.Integer("bootstrap", "The replicates drawn."),
        ]
    ).FreeOfRawData();

    public override string Name => "singletons";

    public override string Description => "Tests for more singletons than the neutral fit expects.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Bootstrap, HypothesisTest.Alpha];

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override HypothesisTest Test { get; } =
        new(Schema, "whether more species are seen only once than neutrality expects") { Statistic = "singletons" };

    public override bool IsRandom(Options options) => true;

    protected override void Analyse(Sample sample, Work work)
    {
        var community = sample.Community;
        var fit = Etienne.Fit(community);
        if (!fit.HasEstimate)
        {
            work.Output.Add(Schema, community.Singletons, Value.Missing, 0);
            return;
        }

        var replicates = work.Options.Get(Bootstrap);
        var asMany = 0;
        for (var replicate = 0; replicate < replicates; replicate++)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            var neutral = NeutralSampler.Sample(fit.Theta, fit.M, community.Individuals, work.Random);
            asMany += neutral.Singletons >= community.Singletons ? 1 : 0;
        }

        work.Output.Add(Schema, community.Singletons, (asMany + 1.0) / (replicates + 1), replicates);
    }
}
