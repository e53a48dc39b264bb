using System.Text.Json.Serialization;

namespace Untb.Runner.Storage;

/// <summary>What a manifest says of a table, so that it can be compared without the steps that wrote it.</summary>
internal sealed record TableRoles
{
    /// <summary>
    /// The hash of the keys of the random steps behind it. Two tables with the same one had the same random numbers.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? RandomSteps { get; init; }

    /// <summary>Whether chance can decide that a cell has no rows, as when a calibration finds no solution.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool HasRandomRows { get; init; }

    /// <summary>Each column that is not both plain and exact.</summary>
    public required IReadOnlyDictionary<string, ColumnRoles> Columns { get; init; }

    public ColumnRoles Of(string column) => Columns.GetValueOrDefault(column) ?? new ColumnRoles();
}
