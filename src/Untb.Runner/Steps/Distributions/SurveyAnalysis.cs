using Untb.Models.Distributions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

/// <summary>A fit that takes densities and percentages as well as counts. Its table's last column is the status.</summary>
internal abstract class SurveyAnalysis : SampleAnalysis
{
    protected static readonly Option<double> Unit = Option
        .Real(
            "unit",
            "What one individual amounts to; by default 1 for counts, and otherwise the least amount.",
            Bounds.Positive
        )
        .Optional();

    public override bool AcceptsFractions => true;

    protected sealed override void Analyse(Sample sample, Work work)
    {
        var (values, status) =
            sample.Amounts.Count == 0
                ? ([], Status.Empty)
                : Fit(new Survey(sample.Amounts, work.Options.Has(Unit) ? work.Options.Get(Unit) : null), work.Options);
        work.Output.Add(Tables[0], [.. values, .. new Value[Tables[0].Columns.Count - 1 - values.Length], status]);
    }

    /// <summary>The row's leading values, the rest being missing, and its status.</summary>
    protected abstract (Value[] Values, string Status) Fit(Survey survey, Options options);
}
