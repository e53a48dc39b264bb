using Untb.Models.Communities;

namespace Untb.Models.Tests;

public class OctaveTests
{
    [Fact]
    public void Octaves_keep_every_species_in_both_conventions()
    {
        Assert.Equal([2, 1, 2, 1], Octaves.Count(new Community(1, 1, 2, 3, 4, 8)));
        Assert.Equal([1, 1.5, 2, 1, 0.5], Octaves.Count(new Community(1, 1, 2, 3, 4, 8), splitBoundaries: true));
    }
}
