namespace Untb.Models.Dynamics;

/// <summary>Who eats whom when two individuals of the MSL system meet.</summary>
public enum FoodWeb
{
    /// <summary>The first eats the second.</summary>
    Random,

    /// <summary>The species stand in a circle, and each eats the half that follows it.</summary>
    Cyclic,

    /// <summary>
    /// The species are in turn plants, herbivores, carnivores and saprobes. Each kind feeds on the one before it, and
    /// plants on what saprobes leave; other meetings come to nothing.
    /// </summary>
    Compartments,
}
