namespace Untb.Runner.Contract;

/// <summary>How much a step sees at once, narrowest first.</summary>
internal enum Scope
{
    /// <summary>One sample.</summary>
    Sample,

    /// <summary>One site through time.</summary>
    Series,

    /// <summary>The samples of a dataset that were taken at one time: all of them, if they have no times.</summary>
    Occasion,

    /// <summary>All the samples of a census, or of one replicate.</summary>
    Dataset,

    /// <summary>Everything in one cell of the grid.</summary>
    Cell,

    /// <summary>All the groups of a census, each of which is a cell.</summary>
    Groups,

    /// <summary>The cells along one axis of the grid.</summary>
    Sweep,

    /// <summary>The finished tables of a spec's other steps, with their published names.</summary>
    Run,
}
