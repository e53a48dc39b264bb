using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Groups;

/// <summary>The tables of `compare_groups`.</summary>
internal static class GroupTables
{
    public const string Immigration = "immigration";
    public const string Diversity = "diversity";
    public const string TooFewSites = "too_few_sites";
    public const string TooFewPermutations = "too_few_permutations";
    public const string TooFewGroups = "too_few_groups";

    public static readonly TableSchema Tests = new TableSchema(
        "compare_groups",
        "Whether the groups differ in one parameter.",
        [
            Column.Text("parameter", "`immigration`, which is I, or `diversity`, which is θ."),
            Column.Real("likelihood_ratio", "Twice the gain in log-likelihood from a value for each group."),
            Column.PValue("p_value", "The larger of the two below, so it holds if the assumptions of either do."),
            Column.Decision("rejected", "Whether it is at most alpha, so that the groups differ."),
            Column.Text(
                "status",
                "`ok`; `too_few_sites` or `too_few_permutations` if no result could reach alpha; or `too_few_groups` "
                    + "if fewer than two could be fitted for another reason."
            ),
            Column.PValue("permutation_p_value", "From permuting the groups among the sites."),
            Column.PValue("chi_square_p_value", "The likelihood ratio's χ² tail, which alone rejects too often."),
            Column.Real("least_p_value", "The smallest p-value that these sites and permutations could give."),
        ]
    ).FreeOfRawData();

    public static readonly TableSchema Fits = new TableSchema(
        "compare_groups_fits",
        "One group, fitted with a pool of its own and one I for its sites.",
        [
            Column.Integer("samples", "Its samples with two individuals or more. The others are left out."),
            Column.Integer("individuals", "The individuals in them."),
            Column.Integer("richness", "Their species."),
            Column.Real("theta_hat", "θ."),
            Column.LowerBound("theta_low", "theta_hat", "The lower end of its 95% profile interval."),
            Column.UpperBound("theta_high", "theta_hat", "Its upper end."),
            Column.Real("immigrants_hat", "I, which is infinite at m = 1."),
            Column.LowerBound("immigrants_low", "immigrants_hat", "The lower end of its 95% profile interval."),
            Column.UpperBound("immigrants_high", "immigrants_hat", "Its upper end."),
            Column.Real("log_likelihood", "The log-probability of the group's table."),
            Column.Text("status", "`ok`, or why the group is left out, such as `too_few_sites` or `one_species`."),
        ]
    ).FreeOfRawData();
}
