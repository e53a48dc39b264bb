using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Comparing;

/// <summary>
/// The roles of a table whose manifest has none, from today's declaration of the step that wrote it. Where it is in
/// doubt whether a column is random, it is taken to be.
/// </summary>
internal static class AssumedRoles
{
    public static TableRoles Of(TableSchema stored, Manifest manifest)
    {
        var steps = Registry.BuiltIn.All.OfType<Step>().Where(step => manifest.Steps.ContainsKey(step.Id)).ToList();
        var writer = steps.Find(step => step.PublishedTables.Any(table => table.Name == stored.Name));
        var declared = writer?.PublishedTables.First(table => table.Name == stored.Name);
        var own = declared is null ? stored : Naming.Publish(declared);
        var isCalibrated = steps.Exists(step => step is TargetsStep);
        var hasRandomSamples = steps.Exists(step => step is ModelStep or Preparation && step.IsRandom(Options.Empty));

        Noise NoiseOf(Column column)
        {
            if (writer is null)
            {
                return Noise.Unknown;
            }

            if (isCalibrated)
            {
                return Noise.Compound;
            }

            var isDrawn =
                hasRandomSamples
                || writer is CellAnalysis or SweepAnalysis
                || own.Columns.Any(each => each.IsRepetition)
                || (writer.RandomColumns(Options.Empty)?.Contains(column.Name) ?? writer.IsRandom(Options.Empty));
            return isDrawn ? Noise.Simulated : Noise.None;
        }

        // The axes and the runner's labels stand before the step's own columns.
        var leading = stored.Columns.TakeWhile(column => !own.Has(column.Name)).ToList();
        ColumnRoles RolesOf(Column column)
        {
            var label = Identity.All.FirstOrDefault(each => Naming.Plain(each.Name) == column.Name);
            if (label is not null || leading.Contains(column))
            {
                var noise = label == Identity.Solution ? Noise.Compound : Noise.None;
                return ColumnRoles.Of(label ?? column.As(ColumnRole.Label), noise);
            }

            return own.Find(column.Name) is { } known
                ? ColumnRoles.Of(known, NoiseOf(known))
                : new ColumnRoles { Noise = Noise.Unknown };
        }

        return new TableRoles
        {
            HasRandomRows = writer is null || (isCalibrated && writer is not TargetsStep),
            Columns = stored.Columns.DistinctBy(column => column.Name).ToDictionary(column => column.Name, RolesOf),
        };
    }
}
