using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

internal sealed class PrintedScoresStep : Calculation
{
    private static readonly Option<IReadOnlyList<double>> First = Triple("logistic_j"),
        Second = Triple("rival");

    private static readonly Option<IReadOnlyList<Options>> Surveys = Option
        .Group(
            "surveys",
            "For each survey and distribution: chi-square, degrees of freedom, and the printed score.",
            First,
            Second
        )
        .List();

    private static readonly Option<double> Cap = Option
        .Real("cap", "The greatest score in the table that the printed ones were read from.", Bounds.Positive)
        .Or(29.588);

    private static readonly TableSchema Summary = new TableSchema(
        "printed_scores",
        "The comparison with one version of the scores.",
        [
            Column.Text("version", "`printed`, `exact`, or `capped` for exact scores cut at the cap."),
            .. ScoreColumns.All,
        ]
    ).FreeOfRawData();

    private static readonly TableSchema Each = new TableSchema(
        "printed_scores_by_survey",
        "One score.",
        [
            Column.Integer("survey", "From 1."),
            Column.Text("distribution", "`logistic_j` or `rival`."),
            Column.Real("printed", "The score as printed."),
            Column.Real("exact", "The score by exact conversion."),
        ]
    ).FreeOfRawData();

    public override string Name => Summary.Name;

    public override string Description =>
        "Reanalyses a published table of paired chi-square scores, as printed and converted exactly. It needs no "
        + "census.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Surveys, Cap];

    public override IReadOnlyList<TableSchema> Tables => [Summary, Each];

    public override IEnumerable<OptionProblem> Check(Options options)
    {
        foreach (var (index, survey) in options.Get(Surveys).Index())
        {
            if (!IsScore(survey.Get(First)) || !IsScore(survey.Get(Second)))
            {
                yield return new(
                    Surveys,
                    $"number {index + 1} needs three numbers for each distribution, the second whole and above 0"
                );
            }
        }
    }

    public override string? Headline(Results results)
    {
        if (results.Find(Name)?.Rows.ToList() is not [var printed, var exact, ..])
        {
            return null;
        }

        return $"As printed, {ScoreWords.Verdict(printed, "its rival")}. "
            + $"Converted exactly, {ScoreWords.Verdict(exact, "its rival")}.";
    }

    public override IEnumerable<Exhibit> Exhibits(Results results)
    {
        if (results.Find(Each.Name) is not { } table)
        {
            yield break;
        }

        yield return new Plot(
            Name,
            "Printed and exact scores",
            [new(Mark.Points, table, "exact", "printed") { Series = ["distribution"] }]
        );
    }

    internal override string MethodsSentence(Results results) =>
        "A printed table of paired chi-square scores was reanalysed by the method of Dewdney (2000), as printed "
        + "and converted exactly";

    protected override void Calculate(Work work)
    {
        var surveys = work.Options.Get(Surveys);
        void Compare(string version, Func<IReadOnlyList<double>, double> score)
        {
            var pairs = surveys.Select(survey => (score(survey.Get(First)), score(survey.Get(Second)))).ToList();
            work.Output.Add(Summary, [version, .. ScoreColumns.Of(new PairedScores(pairs))]);
        }

        Compare("printed", Printed);
        Compare("exact", Exact);
        Compare("capped", triple => Math.Min(Exact(triple), work.Options.Get(Cap)));
        foreach (var (index, survey) in surveys.Index())
        {
            foreach (var distribution in new[] { First, Second })
            {
                var triple = survey.Get(distribution);
                work.Output.Add(Each, index + 1, distribution.Name, Printed(triple), Exact(triple));
            }
        }
    }

    // A triple is chi-square, degrees of freedom, and the printed score.
    private static bool IsScore(IReadOnlyList<double> triple) =>
        triple.Count == 3 && triple[1] is >= 1 and < 1e6 && double.IsInteger(triple[1]);

    private static double Printed(IReadOnlyList<double> triple) => triple[2];

    private static double Exact(IReadOnlyList<double> triple) => new ChiSquare(triple[0], (int)triple[1]).Score;

    private static Option<IReadOnlyList<double>> Triple(string name) =>
        Option.Real(name, "Three numbers.", Bounds.AtLeast(0)).List();
}
