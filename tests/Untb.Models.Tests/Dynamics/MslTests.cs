using MathNet.Numerics;
using Untb.Models.Communities;
using Untb.Models.Dynamics;
using Untb.Models.Randomness;
using static Untb.Models.Tests.Statistics;

namespace Untb.Models.Tests;

public class MslTests
{
    [Fact]
    public void The_system_and_the_direct_draw_both_follow_the_product_of_inverse_abundances()
    {
        var weights = Samples
            .Partitions(12)
            .Where(community => community.Richness == 4)
            .ToDictionary(Samples.Key, community =>
                1
                / community
                    .Abundances.ToArray()
                    .CountBy(n => n)
                    .Aggregate(1.0, (product, same) =>
                        product * Math.Pow(same.Key, same.Value) * SpecialFunctions.Factorial(same.Value)
                    )
            );
        var law = weights.ToDictionary(each => each.Key, each => each.Value / weights.Values.Sum());
        AssertFollows(law, Draw(30_000, random => Samples.Key(MslSystem.Equilibrium(4, 12, random))));
        AssertFollows(law, Draw(30_000, random =>
            {
                var system = new MslSystem([3, 3, 3, 3], random);
                system.Advance(system.BurnIn);
                return Samples.Key(new Community(system.Abundances));
            }));
    }

    [Fact]
    public void Two_hundred_species_of_mean_twenty_have_the_exact_number_of_singletons() =>
        AssertMean(43.66, Draw(3000, random => (double)MslSystem.Equilibrium(200, 4000, random).Singletons), 0.003);

    [Fact]
    public void With_extinction_on_a_species_wins_as_often_as_its_share() => AssertMean(0.25, Draw(5000, random =>
            {
                var system = new MslSystem([3, 9], random) { Extinction = true };
                system.Advance(30);
                Assert.Single(system.Extinctions);
                return system.Abundances[0] / 12.0;
            }));

    [Theory]
    [InlineData(FoodWeb.Cyclic, new[] { 20, 20, 0, 0, 0 }, new[] { 40, 0, 0, 0, 0 })]
    [InlineData(FoodWeb.Cyclic, new[] { 20, 0, 0, 0, 20 }, new[] { 0, 0, 0, 0, 40 })]
    [InlineData(FoodWeb.Compartments, new[] { 20, 20, 0, 0 }, new[] { 0, 40, 0, 0 })]
    [InlineData(FoodWeb.Compartments, new[] { 20, 0, 0, 20 }, new[] { 40, 0, 0, 0 })]
    [InlineData(FoodWeb.Compartments, new[] { 20, 0, 20, 0 }, new[] { 20, 0, 20, 0 })]
    public void Food_webs_decide_who_eats_whom(FoodWeb web, int[] start, int[] end)
    {
        var system = new MslSystem(start, new RandomSource(1)) { Web = web, Extinction = true };
        system.Advance(50);
        Assert.Equal(end, system.Abundances.ToArray());
    }

    [Theory]
    [InlineData(0, 2)]
    [InlineData(0.2, 1)]
    public void Patches_keep_species_apart_unless_individuals_migrate(double migration, int mostSurvivors) =>
        Assert.Equal(
            mostSurvivors,
            Draw(50, random =>
                {
                    var system = new MslSystem([6, 6], random)
                    {
                        Patches = 2,
                        Migration = migration,
                        Extinction = true,
                    };
                    system.Advance(200);
                    return new Community(system.Abundances).Richness;
                })
                .Max()
        );
}
