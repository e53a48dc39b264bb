using Untb.Runner.Contract;
using Untb.Runner.Planning;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Reports;

/// <summary>Works out for the manifest which of a spec's columns depend on the seed, and how.</summary>
internal sealed class RoleFinder(Plan.Part part)
{
    private readonly List<Node> _random =
    [
        .. part.Placements.Select(each => each.Node).Where(node => node.Seed is not null).Distinct(),
    ];

    private readonly Dictionary<string, List<Node>> _randomByTable = [];

    public TableRoles Of(TableSchema table)
    {
        var random = RandomBehind(table.Name);
        var isDerived = WriterOf(table.Name) is null && !IsOverview(table.Name);
        var columns = table.Columns.Select(column =>
            (column.Name, Roles: isDerived ? OfDerived(column, random) : ColumnRoles.Of(column, NoiseOf(table, column)))
        );
        var isCalibrated = random.Exists(node => node.Step is TargetsStep) && WriterOf(table.Name) is not TargetsStep;
        var keys = random.Select(node => node.Key).Order(StringComparer.Ordinal);
        return new TableRoles
        {
            RandomSteps = random.Count == 0 ? null : Hashes.OfText(string.Concat(keys))[..16],
            HasRandomRows = isDerived ? random.Count > 0 : isCalibrated,
            Columns = columns.Where(each => each.Roles != new ColumnRoles()).ToDictionary(),
        };
    }

    private Step? WriterOf(string table) =>
        part.Spec.Steps.FirstOrDefault(step => step.PublishedTables.Any(schema => schema.Name == table));

    private bool IsOverview(string table) => table == part.Spec.Overview?.Schema.Name;

    // Where the plan does not know what a table is made from, it may be from anything.
    private List<Node> RandomBehind(string table)
    {
        if (!_randomByTable.TryGetValue(table, out var nodes))
        {
            var upstream = part.Upstream(table);
            nodes = _random.FindAll(node => upstream.Count == 0 || upstream.Contains(node.Step.Name));
            _randomByTable[table] = nodes;
        }

        return nodes;
    }

    // A derived table declares nothing, but a label that it selects is still what its rows are joined on.
    private ColumnRoles OfDerived(Column column, List<Node> random)
    {
        var labels = part.Spec.Axes.Concat(Identity.All).Append(Identity.Test);
        if (labels.FirstOrDefault(each => Naming.Plain(each.Name) == column.Name) is { } label)
        {
            return ColumnRoles.Of(label, Noise.None);
        }

        return new ColumnRoles { Noise = random.Count == 0 ? Noise.None : Noise.Unknown };
    }

    private Noise NoiseOf(TableSchema table, Column column)
    {
        var name = column.DeclaredName ?? column.Name;
        if (column.Role == ColumnRole.Label || column.IsRepetition)
        {
            // Another seed may find more or fewer solutions.
            return name == Identity.Solution.Name ? Noise.Compound : Noise.None;
        }

        if (!IsOverview(table.Name))
        {
            return NoiseOf(table.Name, name, column, isRepeated: table.Columns.Any(each => each.IsRepetition));
        }

        if (part.Spec.Overview!.SourceOf(name) is var (source, original))
        {
            return NoiseOf(source, original, column, isRepeated: false);
        }

        return _random.Exists(node => node.Step is Preparation) ? Noise.Compound : Noise.None;
    }

    private Noise NoiseOf(string table, string name, Column column, bool isRepeated)
    {
        var random = RandomBehind(table);
        if (random.Count == 0)
        {
            return Noise.None;
        }

        if (random.Exists(node => node.Step is TargetsStep) || SharesSubsample(random))
        {
            return Noise.Compound;
        }

        var writer = WriterOf(table);
        if (isRepeated || writer is null || random.Exists(node => !ReferenceEquals(node.Step, writer)))
        {
            return Noise.Simulated;
        }

        // The columns that the runner adds to a test follow from its p-value.
        var isAdded = name != Naming.Plain(name) || column.Role == ColumnRole.Decision;
        var isDrawn = random.Exists(node => writer.RandomColumns(node.Options)?.Contains(name) ?? true);
        return isAdded || isDrawn ? Noise.Simulated : Noise.None;
    }

    // One subsample of a census has an error that no later bootstrap or count of trials includes.
    private bool SharesSubsample(List<Node> random) =>
        random.Exists(node => node.Step is Preparation) && part.Spec.Cells.Any(cell => !cell.Shape.IsRepeated);
}
