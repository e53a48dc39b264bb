using Untb.Models.Distributions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Toolkit;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

/// <summary>A fit that takes densities and percentages as well as counts.</summary>
internal abstract class SurveyAnalysis : SampleAnalysis
{
    protected static readonly Option<double> Unit = Option
        .Real(
            "unit",
            "What one individual amounts to; by default 1 for counts, and otherwise the least amount.",
            Bounds.Positive
        )
        .Optional();

    // An octave's label is a 64-bit number.
    private const int MostOctaves = 62;

    public override bool AcceptsFractions => true;

    /// <summary>What is fitted, as a sentence would name it.</summary>
    protected virtual string Distribution => Name;

    /// <summary>The table of a step that fits one distribution, and so can be drawn over the data.</summary>
    protected TableSchema OctaveTable =>
        field ??= new(
            $"{Name}_octaves",
            "One doubling class of one sample, in units.",
            [
                .. PrestonStep.ClassColumns,
                Column.Integer("observed", "The species in it.").AsRawData(),
                Column.Real("expected", "Those that the fit expects."),
            ]
        );

    public override IEnumerable<Exhibit> Exhibits(Results results)
    {
        if (results.Find(OctaveTable.Name) is { } table)
        {
            var fitted = new Layer(Mark.LinePoints, table, "abundances", "expected") { Label = "fitted" };
            yield return OctaveFigures.ObservedAgainst(Name, $"The fit of {Distribution}", table, results, [fitted]);
        }
    }

    protected sealed override void Analyse(Sample sample, Work work)
    {
        if (sample.Amounts.Count == 0)
        {
            AddFit(new Fitted([], Status.Empty), work.Output);
            return;
        }

        var survey = new Survey(sample.Amounts, work.Options.Has(Unit) ? work.Options.Get(Unit) : null);
        var fit = Fit(survey, work.Options);
        AddFit(fit, work.Output);
        if (fit.Cumulative is null)
        {
            return;
        }

        foreach (var (octave, species) in survey.Octaves(fit.Cumulative).Take(MostOctaves).Index())
        {
            work.Output.Add(OctaveTable, octave + 1, PrestonStep.Label(octave), species.Observed, species.Expected);
        }
    }

    protected abstract Fitted Fit(Survey survey, Options options);

    private void AddFit(Fitted fit, Output output)
    {
        var schema = Tables[0];
        var missing = new Value[schema.Columns.Count - 1 - fit.Values.Length];
        List<Value> row = [.. fit.Values, .. missing];
        row.Insert(schema.IndexOf(Status.Column.Name), fit.Status);
        output.Add(schema, [.. row]);
    }

    /// <summary>The fit to one survey.</summary>
    /// <param name="Values">The first values of its row, without the status. The rest are missing.</param>
    /// <param name="Status">Its status.</param>
    /// <param name="Cumulative">The chance of at most so many units, if the octaves are to be written.</param>
    protected sealed record Fitted(Value[] Values, string Status, Func<double, double>? Cumulative = null);
}
