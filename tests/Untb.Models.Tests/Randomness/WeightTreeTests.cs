using Untb.Models.Randomness;

namespace Untb.Models.Tests;

public class WeightTreeTests
{
    [Fact]
    public void Each_item_has_a_stretch_as_long_as_its_weight()
    {
        var tree = new WeightTree { [0] = 2, [1] = 5, [2] = 1, [9] = 3 };
        tree[1] = 0;
        Assert.Equal(6, tree.Total);

        // The last position is the total itself, which only rounding gives.
        Assert.Equal([0, 0, 2, 9, 9, 9, 9], Enumerable.Range(0, 7).Select(position => tree.Find(position)));
    }

    [Fact]
    public void Taking_away_a_great_weight_leaves_the_small_ones_exact()
    {
        var tree = new WeightTree { [0] = 1e-30, [1] = 1, [2] = 1e-30 };
        tree[1] = 0;
        Assert.Equal(2e-30, tree.Total);
        Assert.Equal(2, tree.Find(1.5e-30));
    }
}
