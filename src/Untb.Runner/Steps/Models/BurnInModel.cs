using Untb.Models.Communities;
using Untb.Models.Inference;
using Untb.Models.Metacommunities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Models;

/// <summary>A model that needs a burn-in, which is automatic, recorded, open to override, and checked.</summary>
internal abstract class BurnInModel : LocalCommunityModel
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
        var generations = Generations(options, metacommunity);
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

    /// <summary>The generations of burn-in that the model asks for.</summary>
    protected abstract long DefaultBurnIn(Options options, Metacommunity metacommunity);

    /// <summary>Warns of whatever shows only in a finished community.</summary>
    protected virtual void Inspect(Community sample, Work work) { }

    /// <summary>The generations of burn-in that are run.</summary>
    protected long Generations(Options options, Metacommunity metacommunity) =>
        (options.Has(BurnIn) ? options.Get(BurnIn) : DefaultBurnIn(options, metacommunity)) * Times(options);

    /// <summary>Adds the row of one replicate, from its community at the end of the burn-in and halfway.</summary>
    protected void Record(Metacommunity metacommunity, Community sample, Community halfway, Work work)
    {
        var generations = Generations(work.Options, metacommunity);
        var byDefault = DefaultBurnIn(work.Options, metacommunity);
        if (2 * generations < byDefault)
        {
            work.Output.Warn(BurnInWords.TooShort(generations, byDefault));
        }

        work.Output.Add(
            Schema,
            generations,
            sample.Richness - halfway.Richness,
            Diversity.Shannon(sample) - Diversity.Shannon(halfway)
        );
        Inspect(sample, work);
    }

    private static int Times(Options options) => options.Has(BurnInTimes) ? options.Get(BurnInTimes) : 1;

    private static bool IsUnsettled(IEnumerable<Row> cell)
    {
        bool Moves(string column) => Settling.IsStillMoving([.. cell.Select(row => row[column].Real)]);

        return cell.Count() >= Settling.LeastReplicates && (Moves("richness_change") || Moves("shannon_change"));
    }
}
