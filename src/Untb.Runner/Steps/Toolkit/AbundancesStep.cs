using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Toolkit;

internal sealed class AbundancesStep : SampleAnalysis
{
    private static readonly TableSchema Schema = new(
        "abundances",
        "One species in one sample.",
        [
            Column.Integer("rank", "The species' place, from 1 for the most abundant. Ties go by name."),
            Column.Text("species", "Its name; missing for simulated species.").AsRawData(),
            Column.Integer("abundance", "Its number of individuals.").AsRawData(),
        ]
    );

    public override string Name => "abundances";

    public override string Description =>
        "Lists every species of every sample with its abundance. Use it to export simulated communities.";

    public override int Version => 1;

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override string? Headline(Results results) =>
        $"The table of abundances has {Plural.Of(results.RowCount(Schema.Name), "row")}, "
        + "one for each species in each sample.";

    internal override string MethodsSentence(Results results) => "Each species' abundance was listed";

    protected override void Analyse(Sample sample, Work work)
    {
        for (var index = 0; index < sample.Amounts.Count; index++)
        {
            work.Output.Add(Schema, index + 1, sample.Species[index], (long)sample.Amounts[index]);
        }
    }
}
