using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>One strength of a calibrated rival, with what became of it.</summary>
/// <param name="Strength">Its position along the sweep.</param>
/// <param name="Calibrations">Its rows of the table `calibration`.</param>
/// <param name="Powers">Its rows of the table `power`, one for each solution and test.</param>
/// <param name="Level">The power that counts as found.</param>
internal sealed record Rung(double Strength, IReadOnlyList<Row> Calibrations, IReadOnlyList<Row> Powers, double Level)
{
    public bool IsUnable => Calibrations[0]["status"] == CalibrationWords.NoSolution;

    /// <summary>Whether some test has enough power, whichever solution is the true one.</summary>
    public bool IsFound => Powers.Count > 0 && FoundSolutions.Count == Calibrations.Count;

    public bool IsPartlyFound => !IsFound && FoundSolutions.Count > 0;

    public bool IsMissed => Powers.Count > 0 && FoundSolutions.Count == 0;

    /// <summary>Whether the power's interval leaves it open on which side of the level it lies.</summary>
    public bool IsBorderline => IsFound ? !IsSurelyFound : IsMissed && MayReachLevel;

    /// <summary>Whether it only comes near the targets.</summary>
    public bool IsRough => !IsUnable && Calibrations.All(row => row["status"] != CalibrationWords.Solved);

    /// <summary>Whether it needs so many immigrants that its local process has next to nothing to act on.</summary>
    public bool IsSwamped => !IsUnable && Calibrations.All(row => row["m"].Real > 0.9);

    public IReadOnlyList<Row> FoundSolutions =>
        [.. Calibrations.Where(solution => PowersOf(solution).Any(row => row["power"].Real >= Level))];

    private bool IsSurelyFound =>
        Calibrations.All(solution => PowersOf(solution).Any(row => row["power_low"].Real >= Level));

    private bool MayReachLevel => Powers.Any(row => row["power_high"].Real >= Level);

    public IEnumerable<Row> PowersOf(Row solution) => Powers.Where(row => row["solution"] == solution["solution"]);
}
