using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Inference;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>What `pc` and `if` share: a burn-in that is automatic, recorded, open to override, and checked.</summary>
internal abstract class GenerationalModel : LocalCommunityModel
{
    protected static readonly Option<long> BurnIn = Option
        .Long("burn_in", "The generations before sampling; by default ten relaxation times.", 1, 1L << 40)
        .Optional()
        .SharingStream();

    protected static readonly Option<int> BurnInTimes = Option
        .Integer("burn_in_times", "Multiplies the burn-in, to see whether an answer depends on it.", 1, 1000)
        .Optional()
        .SharingStream();

    private static readonly TableSchema Schema = new TableSchema(
        "burn_in",
        "The burn-in of one replicate, or of its first site.",
        [
            Column.Integer("generations", "How many generations were run."),
            Column.Integer(
                "richness_change",
                "The change in richness over the second half of them; 0 on average if settled."
            ),
            Column.Real("shannon_change", "The same for Shannon's index."),
        ]
    ).FreeOfRawData();

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public override IEnumerable<OptionProblem> Check(Options options, Metacommunity? metacommunity)
    {
        if (options.Has(BurnIn))
        {
            var given = options.Get(BurnIn) * Times(options);
            return LongWork.Check(given, LongWork.MostGenerations, "generations", "lower burn_in");
        }

        if (metacommunity is null || Keys.Any(options.IsFit))
        {
            return [];
        }

        var cause =
            $"the burn-in grows as immigration falls, and m is {options.Get(ModelKeys.M)}, so raise m or set burn_in";
        var generations = Generations(options, Create(options, metacommunity));
        return LongWork.Check(generations, LongWork.MostGenerations, "generations", cause);
    }

    public override IEnumerable<string> Review(Results results)
    {
        if (results.Find(Schema.Name) is not { } table)
        {
            return [];
        }

        var columns = results.VaryingCells(table);
        var own = table.Rows.Where(row => results.CellOf(row).Components.ContainsKey(this));
        var unsettled = own.GroupBy(row => Prose.At(row, columns)).Where(IsUnsettled).ToList();
        if (unsettled.Count == 0)
        {
            return [];
        }

        var generations = unsettled[0].First()["generations"];
        return [BurnInWords.Unsettled(Name, unsettled[0].Key, unsettled.Count - 1, generations)];
    }

    internal override IReadOnlyList<Community> Sketch(
        ModelSource source,
        IReadOnlyList<Work> replicates,
        bool isFine
    ) =>
        OneByOne(source, replicates, (work, metacommunity) =>
        {
            var model = Create(work.Options, metacommunity!);
            return model.Sketch(work.Random, isFine, Generations(work.Options, model), work.Cancellation);
        });

    protected abstract WrightFisherModel Create(Options options, Metacommunity metacommunity);

    /// <summary>Warns of whatever shows only in a finished community.</summary>
    protected virtual void Inspect(Community sample, Work work) { }

    protected sealed override Community Simulate(Work work, Metacommunity? metacommunity)
    {
        var model = Create(work.Options, metacommunity!);
        var (sample, halfway) = model.Run(work.Random, Generations(work.Options, model), work.Cancellation);
        Record(model, sample, halfway, work);
        return sample;
    }

    protected sealed override SiteTable SimulateSites(Work work, Metacommunity metacommunity, int sites)
    {
        var model = Create(work.Options, metacommunity);
        var (table, halfway) = model.RunSites(sites, work.Random, Generations(work.Options, model), work.Cancellation);
        Record(model, table.Samples()[0], halfway[0], work);
        return table;
    }

    private static int Times(Options options) => options.Has(BurnInTimes) ? options.Get(BurnInTimes) : 1;

    private static long Generations(Options options, WrightFisherModel model) =>
        (options.Has(BurnIn) ? options.Get(BurnIn) : model.BurnIn) * Times(options);

    private static bool IsUnsettled(IEnumerable<Row> cell)
    {
        bool Moves(string column) => Settling.IsStillMoving([.. cell.Select(row => row[column].Real)]);

        return cell.Count() >= Settling.LeastReplicates && (Moves("richness_change") || Moves("shannon_change"));
    }

    private void Record(WrightFisherModel model, Community sample, Community halfway, Work work)
    {
        var generations = Generations(work.Options, model);
        if (2 * generations < model.BurnIn)
        {
            work.Output.Warn(BurnInWords.TooShort(generations, model.BurnIn));
        }

        work.Output.Add(
            Schema,
            generations,
            sample.Richness - halfway.Richness,
            Diversity.Shannon(sample) - Diversity.Shannon(halfway)
        );
        Inspect(sample, work);
    }
}
