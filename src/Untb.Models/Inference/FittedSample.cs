using Untb.Models.Communities;
using Untb.Models.Likelihood;

namespace Untb.Models.Inference;

/// <summary>A sample under test, or one of its neutral replicates, with its own best fit.</summary>
/// <param name="Origin">The position of the sample under test.</param>
/// <param name="Replicate">The replicate's number from 1, or 0 for the sample itself.</param>
/// <param name="Community">Its abundances.</param>
/// <param name="Fit">The maximum of Etienne's likelihood for those.</param>
internal sealed record FittedSample(int Origin, int Replicate, Community Community, EtienneFit Fit);
