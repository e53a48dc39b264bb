namespace Untb.Models.Inference;

/// <summary>How well a <see cref="CalibrationSolution"/> stands.</summary>
public enum CalibrationMatch
{
    /// <summary>The model surely reaches the targets, and fresh replicates meet them here.</summary>
    Solved,

    /// <summary>
    /// The model surely reaches the targets near here, but fresh replicates miss one by more than noise.
    /// </summary>
    Unconfirmed,

    /// <summary>
    /// The Shannon target, or the end of the slack about it, is at the very edge of the model's reach.
    /// </summary>
    Borderline,

    /// <summary>No setting meets the Shannon target. This is the nearest, and it is within the slack.</summary>
    Nearest,
}
