namespace Untb.Runner.Contract;

/// <summary>What a layer draws. Lines, points and bars get error bars when the layer has ends.</summary>
public enum Mark
{
    /// <summary>A line through the rows, in order of x.</summary>
    Line,

    /// <summary>A marker a row.</summary>
    Points,

    /// <summary>A line with a marker a row.</summary>
    LinePoints,

    /// <summary>A bar a row.</summary>
    Bars,

    /// <summary>The counts of x in bins.</summary>
    Histogram,

    /// <summary>The area between the lower and upper ends.</summary>
    Band,

    /// <summary>Contours of z over a rectangular grid of x and y, at set depths below its top.</summary>
    Contours,

    /// <summary>A reference line a row: vertical at x, or horizontal at y.</summary>
    Rule,
}
