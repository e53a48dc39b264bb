namespace Untb.Runner.Contract;

/// <summary>What sets a layer apart from our own results.</summary>
internal enum Look
{
    Plain,

    /// <summary>Someone else's values: hollow markers, in the colour of the series that they stand beside.</summary>
    Published,

    /// <summary>A value to compare with: black, and a large cross if it is a point.</summary>
    Reference,
}
