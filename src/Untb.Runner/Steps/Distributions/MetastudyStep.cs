using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

internal sealed class MetastudyStep : CellAnalysis
{
    private static readonly TableSchema Schema = new TableSchema(
        "metastudy",
        "The logistic-J against one rival, over all surveys.",
        [
            Column.Text("rival", "The other distribution."),
            .. ScoreColumns.All,
            Column.Integer("left_out", "The surveys that could not be compared; `goodness_of_fit` says why."),
            Column.Real("max_percent", "The mean of the greatest abundance as a percentage of the outer limit."),
        ]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description =>
        "Dewdney's comparison of distributions over many surveys, by paired chi-square scores.";

    public override int Version => 1;

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override IReadOnlyList<string> Needs => [GoodnessOfFitStep.TableName];

    public override string? Headline(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            return null;
        }

        var where = Prose.At(table.Rows.First(), results.Varying(table));
        var firstCell = table.Rows.Take(GoodnessOfFitStep.Rivals.Length);
        var verdicts = firstCell.Select(row => ScoreWords.Verdict(row, row["rival"].ToString()));
        return $"By chi-square{where}, {string.Join(", and ", verdicts)}.";
    }

    internal override string MethodsSentence(Results results) =>
        "The chi-square scores, converted to 10 degrees of freedom, were compared in pairs over all surveys, as "
        + "by Dewdney (2000)";

    protected override void Analyse(CellInput cell, Work work)
    {
        var surveys = cell.Rows(GoodnessOfFitStep.TableName).ToList();
        foreach (var rival in GoodnessOfFitStep.Rivals)
        {
            var compared = surveys.FindAll(row =>
                !row["logistic_j_score"].IsMissing && !row[$"{rival}_score"].IsMissing
            );
            var pairs = compared.ConvertAll(row => (row["logistic_j_score"].Real, row[$"{rival}_score"].Real));
            var leftOut = surveys.Count - compared.Count;
            var maxPercent = Estimate.Of(compared.Select(row => row["max_percent"].Real)).Mean;
            work.Output.Add(Schema, [rival, .. ScoreColumns.Of(new PairedScores(pairs)), leftOut, maxPercent]);
        }
    }
}
