using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>A range of θ and a range of m.</summary>
/// <param name="Theta">The range of θ.</param>
/// <param name="M">The range of m.</param>
public readonly record struct ParameterBox(Interval Theta, Interval M);
