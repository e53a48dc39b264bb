using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Example.Plugin;

/// <summary>The index of Berger and Parker.</summary>
internal sealed class BergerParkerStep : SampleAnalysis
{
    private static readonly TableSchema Schema = new TableSchema(
        "berger_parker",
        "One sample.",
        [Column.Real("top_share", "The commonest species' share.")]
    ).FreeOfRawData();

    public override string Name => "berger_parker";

    public override string Description => "The share of the most abundant species.";

    public override int Version => 1;

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    protected override void Analyse(Sample sample, Work work) =>
        work.Output.Add(Schema, sample.Amounts.DefaultIfEmpty().Max() / sample.Amounts.Sum());
}
