namespace Untb.Models.Inference;

/// <summary>The values of a statistic that count against neutrality.</summary>
internal enum Alternative
{
    TwoSided,
    Less,
    Greater,
}
