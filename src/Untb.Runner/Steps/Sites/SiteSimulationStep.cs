using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Models;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Sites;

internal sealed class SiteSimulationStep : Calculation
{
    private static readonly Option<double> Theta = Option.Real("theta", "θ of the pool.", new Bounds(0.01, 1e4));
    private static readonly Option<double> Immigrants = Option.Real("immigrants", "Each site's I.", new(0.01, 1e9));
    private static readonly Option<int> Sites = Option.Integer("sites", "The number of samples.", 2, 1000);
    private static readonly Option<int> Size = Option.Integer("size", "The individuals in each.", 2, 1_000_000);

    private static readonly Option<int> Draws = Option
        .Integer("draws", "How many tables to simulate.", 1, 100_000)
        .Or(100)
        .SharingStream();

    private static readonly Option<int> Bootstrap = Option
        .Integer("bootstrap", "The neutral tables for each one's test, and for its flags.", 39, 100_000)
        .Or(99)
        .SharingStream();

    private static readonly TableSchema Schema = new TableSchema(
        "site_simulation",
        "One simulated table, analysed by `multi_sample` and `sloan`.",
        [
            Column.Repetition("draw", "From 1."),
            Column.Integer("richness", "Its species."),
            Column.Real("sloan_ratio", "The conventional Nm over the true I."),
            Column.Real("sloan_r_squared", "The conventional R²."),
            Column.Real("exact_ratio", "The likelihood's I over the true one."),
            Column.Boolean("covered", "Whether its 95% interval holds the true one."),
            Column.Real("band_false_alarms", "The share of neutral taxa outside the conventional band."),
            Column.Real("flag_false_alarms", "The share of them that are flagged."),
            Column.Real("band_power", "The share outside the band, of the selected taxa with an individual a sample."),
            Column.Real("flag_power", "The share of those that are flagged."),
            Column.Boolean("turnover_rejected", "Whether that statistic alone rejects at the 5% level."),
            Column.Boolean("axis_rejected", "The same for the first axis."),
            Column.Boolean("rejected", "Whether the joint test does."),
        ]
    ).FreeOfRawData();

    public override string Name => Schema.Name;

    public override string Description =>
        "Runs `multi_sample` and `sloan` on tables of the model `habitats`, and scores them against the truth: their "
        + "bias, false alarms and power. It needs no census.";

    public override int Version => 2;

    public override IReadOnlyList<Option> Keys =>
        [
            Theta,
            Immigrants,
            Sites,
            Size,
            HabitatsModel.Habitats,
            HabitatsModel.Strength,
            HabitatsModel.Selected,
            Draws,
            Bootstrap,
        ];

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override bool IsRandom(Options options) => true;

    public override string? Headline(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            return null;
        }

        string Means(string column) => Prose.CellMeans(results, table, column);
        string Shares(string column) => Prose.CellShares(results, table, column);
        var falseAlarms = table.Rows.All(row => row["flag_false_alarms"].IsMissing)
            ? ""
            : $" Of the neutral taxa, {Shares("band_false_alarms")} leave the conventional band, and "
                + $"{Shares("flag_false_alarms")} are flagged.";
        return $"On average the conventional Nm is {Means("sloan_ratio")} times the true I, and the likelihood's "
            + $"{Means("exact_ratio")} times.{falseAlarms} The joint test rejects {Shares("rejected")} of the tables.";
    }

    public override IEnumerable<Exhibit> Exhibits(Results results)
    {
        if (results.Find(Name) is { } table)
        {
            var series = results.Varying(table);
            var points = new Layer(Mark.Points, table, "exact_ratio", "sloan_ratio") { Series = series };
            yield return new Plot(Name, "The two estimates over the true value", [points])
            {
                XLabel = "by the exact likelihood",
                YLabel = "by the conventional fit",
                Caption = "A point for each simulated table. Without bias they would lie about 1.",
            };
        }
    }

    internal override string MethodsSentence(Results results) =>
        "Tables of several samples were simulated, and fitted both by the likelihood of Etienne (2007) and in the way "
        + "of Sloan et al. (2006)";

    protected override void Calculate(Work work)
    {
        var options = work.Options;
        var landscape = HabitatsModel.Landscape(options, Metacommunity.LogSeries(options.Get(Theta)));
        var sizes = Enumerable.Repeat(options.Get(Size), options.Get(Sites)).ToList();
        var immigrants = sizes.ConvertAll(_ => options.Get(Immigrants));
        var testing = Options.Empty.With(MultiSampleStep.Bootstrap, options.Get(Bootstrap));
        var flagging = Options.Empty.With(SloanStep.NeutralTables, options.Get(Bootstrap));
        var streams = work.Random;
        var scores = new Value[options.Get(Draws)][];
        work.Loop.For(scores.Length, draw =>
        {
            var random = streams.Fork(draw);
            var (table, responds) = landscape.Sample(immigrants, sizes, random.Fork(0));
            var dataset = Dataset.Of(table);
            var selected = Enumerable.Range(0, table.SpeciesCount).Where(species => responds[species]);
            var names = selected.Select(species => Dataset.SpeciesName(species, table)).ToHashSet();
            var joint = new MultiSampleStep().RunOn(dataset, testing, random.Fork(1), work);
            var sloan = new SloanStep().RunOn(dataset, flagging, random, work);
            scores[draw] = new SiteScores([.. joint.Tables, .. sloan.Tables]).Against(immigrants[0], names);
        });
        foreach (var (index, score) in scores.Index())
        {
            work.Output.Add(Schema, [index + 1, .. score]);
        }
    }
}
