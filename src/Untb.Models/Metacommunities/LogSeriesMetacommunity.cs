using Untb.Models.Likelihood;
using Untb.Models.Randomness;

namespace Untb.Models.Metacommunities;

/// <summary>
/// Shares of Beta(1, θ) broken off a stick, uncut; with a size, Ewens' sample of that many individuals.
/// </summary>
internal sealed class LogSeriesMetacommunity(double theta, int? size) : Metacommunity
{
    public override double Richness =>
        size is { } individuals ? Ewens.ExpectedRichness(individuals, theta) : double.PositiveInfinity;

    internal override IStick NewStick() =>
        size is { } individuals ? new FiniteStick(theta, individuals) : new EndlessStick(theta);

    private sealed class EndlessStick(double theta) : IStick
    {
        public double Break(RandomSource random) => random.NextStickShare(theta);
    }

    private sealed class FiniteStick(double theta, int unseen) : IStick
    {
        public double Break(RandomSource random)
        {
            var abundance = 1 + random.NextBinomial(unseen - 1, random.NextStickShare(theta));
            var share = (double)abundance / unseen;
            unseen -= abundance;
            return share;
        }
    }
}
