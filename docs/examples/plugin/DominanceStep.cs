using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Example.Plugin;

/// <summary>The index of Berger and Parker.</summary>
internal sealed class DominanceStep : SampleAnalysis
{
    private static readonly TableSchema Schema = new(
        "dominance",
        "One sample.",
        [Column.Real("top_share", "The commonest species' share.")]
    );

    public override string Name => "dominance";

    public override string Description => "The share of the most abundant species.";

    public override int Version => 1;

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    protected override void Analyse(Sample sample, Work work) =>
        work.Output.Add(Schema, sample.Amounts.DefaultIfEmpty().Max() / sample.Amounts.Sum());
}
