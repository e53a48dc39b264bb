namespace Untb.Models.Numerics;

/// <summary>A range of values, such as a confidence interval. Either end may be infinite.</summary>
/// <param name="Low">The lower end.</param>
/// <param name="High">The upper end.</param>
public readonly record struct Interval(double Low, double High);
