using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Distributions;

internal sealed class DistributionWinsStep : CellAnalysis
{
    public override string Name => DistributionTables.Wins.Name;

    public override string Description => "Counts each distribution's wins, and averages its weight, over the samples.";

    public override int Version => 1;

    public override IReadOnlyList<TableSchema> Tables => [DistributionTables.Wins];

    public override IReadOnlyList<string> Needs => [DistributionsStep.TableName];

    public override IEnumerable<Exhibit> Exhibits(Results results) => DistributionFigures.OfWins(results);

    internal override IEnumerable<string> Headlines(Results results) => DistributionWords.AboutMany(results);

    internal override string MethodsSentence(Results results) =>
        "A distribution was counted as winning a sample if it alone had the lowest AICc";

    protected override void Analyse(CellInput cell, Work work)
    {
        var rows = cell.Rows(DistributionsStep.TableName).ToList();
        var names = rows.Select(row => row[DistributionTables.Distribution.Name]).Distinct().ToList();

        // A sample's rows come together, in one order.
        var samples = rows.Chunk(Math.Max(1, names.Count)).Where(sample => !sample[0]["verdict"].IsMissing).ToList();
        foreach (var (index, name) in names.Index())
        {
            var won = samples.FindAll(sample => sample[index]["verdict"] == DistributionTables.Best);
            var ties = samples.Count(sample => sample[index]["verdict"] == DistributionTables.Tied);
            var clear = won.Count(sample => sample.All(row => row["verdict"] != DistributionTables.Close));
            var (share, weight) = ((double)won.Count / samples.Count, samples.Sum(each => each[index]["weight"].Real));
            work.Output.Add(
                DistributionTables.Wins,
                name,
                samples.Count,
                (rows.Count / names.Count) - samples.Count,
                won.Count,
                ties,
                clear,
                share,
                weight / samples.Count
            );
        }
    }
}
