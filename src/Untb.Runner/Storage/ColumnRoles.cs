using System.Text.Json.Serialization;
using Untb.Runner.Tables;

namespace Untb.Runner.Storage;

/// <summary>What a manifest says of a column. Roles are stored as text, so that a later release can add more.</summary>
internal sealed record ColumnRoles
{
    [JsonIgnore]
    public ColumnRole Role { get; init; }

    [JsonIgnore]
    public Noise Noise { get; init; }

    [JsonPropertyName("role")]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? RoleName
    {
        get => Role == ColumnRole.Plain ? null : Role.ToString();
        init => Role = Enum.TryParse<ColumnRole>(value, out var role) ? role : ColumnRole.Plain;
    }

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? RefersTo { get; init; }

    [JsonPropertyName("noise")]
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? NoiseName
    {
        get => Noise == Noise.None ? null : Noise.ToString();
        init => Noise = Enum.TryParse<Noise>(value ?? nameof(Noise.None), out var noise) ? noise : Noise.Unknown;
    }

    /// <summary>Whether it numbers replicates or draws.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsRepetition { get; init; }

    public static ColumnRoles Of(Column column, Noise noise)
    {
        var isLabel = column.Role == ColumnRole.Label || column.IsRepetition;
        return new()
        {
            Role = isLabel ? ColumnRole.Label : column.Role,
            RefersTo = column.RefersTo,
            Noise = column.IsImplied && noise != Noise.None ? Noise.Implied : noise,
            IsRepetition = column.IsRepetition,
        };
    }
}
