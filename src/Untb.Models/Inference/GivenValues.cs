using Untb.Models.Communities;

namespace Untb.Models.Inference;

/// <summary>The values of θ and m that a sample is tested against, with the I that they mean at its size.</summary>
internal sealed record GivenValues(double Theta, double M, double Immigrants)
{
    /// <summary>Checks a test's given values; null if it has none.</summary>
    public static GivenValues? Of((double Theta, double M)? given, int size)
    {
        if (given is not var (theta, m))
        {
            return null;
        }

        var isValid = theta > 0 && m > 0 && m <= 1;
        if (!isValid)
        {
            throw new ArgumentOutOfRangeException(nameof(given), "θ must be above 0, and m above 0 and at most 1.");
        }

        return new GivenValues(theta, m, Immigration.Immigrants(m, size));
    }
}
