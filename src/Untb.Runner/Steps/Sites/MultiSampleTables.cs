using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Sites;

/// <summary>The tables of `multi_sample`.</summary>
internal static class MultiSampleTables
{
    public static readonly TableSchema Fit = new TableSchema(
        "multi_sample",
        "The maximum of the exact likelihood of all samples together.",
        [
            Column.Integer("samples", "The samples that are not empty."),
            Column.Integer("richness", "The species in all of them."),
            Column.Real("theta_hat", "θ. It can be infinite if no species is in two samples."),
            Column.LowerBound("theta_low", "theta_hat", "The lower end of its 95% profile interval."),
            Column.UpperBound("theta_high", "theta_hat", "Its upper end."),
            Column.Real("immigrants_hat", "The I that the samples share, infinite at m = 1; missing with `each`."),
            Column.LowerBound("immigrants_low", "immigrants_hat", "The lower end of its 95% profile interval."),
            Column.UpperBound("immigrants_high", "immigrants_hat", "Its upper end."),
            Column.Real("log_likelihood", "The log-probability of the whole table."),
            Status.Column,
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Sites = new TableSchema(
        "multi_sample_sites",
        "The immigration of one sample.",
        [
            Identity.Sample,
            Column.Integer("individuals", "Its J."),
            Column.Real("immigrants_hat", "Its I, the number of immigrants that compete for a vacancy."),
            Column.LowerBound("immigrants_low", "immigrants_hat", "The lower end of its 95% interval."),
            Column.UpperBound("immigrants_high", "immigrants_hat", "Its upper end; missing if the estimate is 0."),
            Column.Real("m_hat", "I/(I + J − 1), which differs with J even where I is shared."),
            Column.LowerBound("m_low", "m_hat", "The lower end of its interval."),
            Column.UpperBound("m_high", "m_hat", "Its upper end."),
            Column.Text("status", "`ok`, `edge` if m is 0 or 1, or why there is no m: `empty`, `one_individual`."),
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Variants = new TableSchema(
        "multi_sample_variants",
        "One I for all samples, or one for each. Both are probabilities of the same table.",
        [
            Column.Text("variant", "`shared` or `each`."),
            Column.Integer("parameters", "The numbers estimated."),
            Column.Real("log_likelihood", "The greatest log-likelihood."),
            Column.Real("aic", "Akaike's criterion; lower is better."),
            Column.Real("likelihood_ratio", "For `each`, twice its gain in log-likelihood."),
            Column.PValue("ratio_p_value", "Its χ² p-value. It compares two neutral models, and tests neither."),
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Test = new TableSchema(
        "multi_sample_test",
        "The test of the whole table against neutral tables drawn at its fit.",
        [
            Column.Text("statistic", "`turnover`, `first_axis`, or `joint` for the two together."),
            Column.Real("value", "G_ST, or the share of variation along the first principal axis."),
            Column.Real("neutral_mean", "Its mean over the neutral tables."),
            Column.PValue("p_value", "How often it is as high. The joint one is twice the smaller.", "bootstrap"),
            Column.Integer("bootstrap", "The neutral tables drawn."),
        ]
    ).FreeOfRawData();
}
