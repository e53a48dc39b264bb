using Untb.Models.Communities;
using Untb.Models.Likelihood;
using Untb.Models.Predictions;
using Untb.Runner.Contract;
using Untb.Runner.Steps.Toolkit;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Predictions;

internal sealed class ExpectedOctavesStep : SampleAnalysis
{
    public static readonly TableSchema Schema = new(
        "expected_octaves",
        "One doubling class of one sample.",
        [
            .. PrestonStep.ClassColumns,
            Column.Real("observed", "The species in it.").AsRawData(),
            .. PredictionColumns.Expected,
        ]
    );

    public override string Name => Schema.Name;

    public override string Description =>
        "Sets a sample's octaves beside those expected at its Ewens fit (`metacommunity`) and at its Etienne fit.";

    public override int Version => 2;

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override string? Headline(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            return null;
        }

        var gap = table.Rows.Average(row => Math.Abs(row["observed"].Real - row["exact"].Real));
        return $"Observed octaves differ from the neutral expectation by {Prose.Number(gap)} species on average.";
    }

    public override IEnumerable<Exhibit> Exhibits(Results results) => PredictionFigures.Octaves(results);

    internal override string MethodsSentence(Results results) =>
        "Species in doubling classes of abundance (Preston 1948) were set against their neutral expectation "
        + "(Alonso and McKane 2004)";

    protected override void Analyse(Sample sample, Work work)
    {
        var fit = Etienne.Fit(sample.Community);
        if (!fit.HasEstimate)
        {
            work.Output.Warn("the sample allows no neutral fit, so it has no rows");
            return;
        }

        foreach (var (octave, observed) in Octaves.Count(sample.Community).Index())
        {
            var expected = OctaveExpectation.Of(octave, sample.Community, fit);
            work.Output.Add(
                Schema,
                octave + 1,
                PrestonStep.Label(octave),
                observed,
                expected.InMetacommunity,
                expected.Exact,
                expected.ByVolkov
            );
        }
    }
}
