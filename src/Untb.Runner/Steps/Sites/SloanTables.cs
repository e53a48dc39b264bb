using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Sites;

/// <summary>The tables of `sloan`.</summary>
internal static class SloanTables
{
    public static readonly TableSchema Fit = new TableSchema(
        "sloan",
        "Sloan's model by the conventional fit, and beside it the exact likelihood's estimate and flags.",
        [
            Column.Integer("samples", "The samples used."),
            Column.Integer("taxa", "The taxa in the conventional fit."),
            Column.Real("mean_depth", "N, the samples' mean number of individuals."),
            Column.Real("m_hat", "The conventional m. It is Nm/N, and so can pass 1."),
            Column.Real("nm_hat", "The conventional Nm, by least squares."),
            Column.LowerBound(
                "nm_low",
                "nm_hat",
                "The lower end of its 95% bootstrap interval, which does not allow for its bias."
            ),
            Column.UpperBound("nm_high", "nm_hat", "Its upper end."),
            Column.Real("r_squared", "R², which is negative if the curve does worse than the mean frequency."),
            Column.Integer("above", "The taxa above the conventional band."),
            Column.Integer("below", "Those below it."),
            Column.Real("likelihood_m_hat", "The likelihood's Nm over N, to hold beside m_hat. It is no probability."),
            Column.Real("likelihood_nm_hat", "Nm by the exact likelihood, where it is called I."),
            Column.LowerBound("likelihood_nm_low", "likelihood_nm_hat", "The lower end of its 95% profile interval."),
            Column.UpperBound("likelihood_nm_high", "likelihood_nm_hat", "Its upper end."),
            Column.Boolean(
                "immigration_differs",
                "Whether an Nm for each sample, as the flags then use, leads by 2 in AIC."
            ),
            Column.Integer("flagged_above", "The taxa flagged as in more samples than neutral ones of their total."),
            Column.Integer("flagged_below", "Those in fewer."),
            Status.Column,
            Column.Integer("flaggable", "The taxa whose total allows a flag: very rare or ubiquitous ones do not."),
            Column.Real("flagged_by_chance", "How many flags are expected if every taxon is neutral."),
            Column.Real("aic", "The conventional fit's AIC, which takes its residuals to be normal and independent."),
            Column.Real("binomial_r_squared", "R² of the binomial model, in which samples are random draws."),
            Column.Real("binomial_aic", "That model's AIC. A lower `aic` is no evidence of neutrality."),
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Taxa = new(
        "sloan_taxa",
        "One taxon that is in a sample.",
        [
            Column.Text("species", "Its name.").AsRawData(),
            Column.Integer("individuals", "Its total in all samples."),
            Column.Real("share", "Its share of the source pool; at 0 it is not in the conventional fit."),
            Column.Real("frequency", "The share of samples that have it."),
            Column.Real("predicted", "The conventional prediction of that."),
            Column.LowerBound(
                "predicted_low",
                "predicted",
                "The lower edge of the conventional band, Wilson's 95% interval."
            ),
            Column.UpperBound("predicted_high", "predicted", "Its upper edge."),
            Column.Text("class", "`above`, `within` or `below` the band. Many neutral taxa fall outside it."),
            Column.Real("neutral_frequency", "The mean frequency of simulated neutral taxa of the same total."),
            Column.PValue(
                "p_value", "Twice the smaller tail of its frequency among theirs; for a common taxon, 0.005 at least."
            ),
            Column.Text("flag", "`above` or `below` if p_value is at most 0.05, and otherwise `within`."),
            Column.Text("lineage", "Its higher taxa, where the census gives them.").AsRawData(),
        ]
    );

    /// <summary>What the bootstrap and the neutral tables decide.</summary>
    public static IReadOnlyList<string> RandomColumns { get; } =
    [
        "nm_low",
        "nm_high",
        "flagged_above",
        "flagged_below",
        "flaggable",
        "flagged_by_chance",
        "neutral_frequency",
        "p_value",
        "flag",
    ];
}
