using Untb.Models.Inference;
using Untb.Runner.Contract;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>The statuses, reasons and headline of a calibration. A reason claims only what the search saw.</summary>
internal static class CalibrationWords
{
    public const string Solved = "solved";
    public const string Borderline = "borderline";
    public const string Approximate = "approximate";
    public const string NoSolution = "no_solution";

    public static string StatusOf(CalibrationSolution solution) =>
        solution.Match switch
        {
            CalibrationMatch.Solved => Solved,
            CalibrationMatch.Borderline => Borderline,
            _ => Approximate,
        };

    public static string? ReasonFor(CalibrationSolution solution, Calibration problem, NearestApproach? nearest)
    {
        if (solution.Match == CalibrationMatch.Solved)
        {
            return null;
        }

        if (solution.Match == CalibrationMatch.Unconfirmed)
        {
            return "the model reaches the targets near here, but fresh replicates miss one by more than their noise";
        }

        if (nearest is null)
        {
            return $"the shannon target {Prose.Number(problem.Shannon)} is at the very edge of the model's reach, "
                + "so an exact solution here may or may not exist";
        }

        var place = solution.Match == CalibrationMatch.Borderline ? "within noise of the end of" : "within";
        return $"this is the nearest that the model comes to the shannon target {Prose.Number(problem.Shannon)}: "
            + $"{Gap(nearest)}, which is {place} targets.slack";
    }

    public static string ReasonForNone(Calibration problem, NearestApproach? nearest)
    {
        if (nearest is null)
        {
            return $"the richness target {Prose.Number(problem.Richness)} was out of reach at every setting tried";
        }

        return $"the shannon target {Prose.Number(problem.Shannon)} is out of reach: "
            + $"with {Prose.Number(problem.Richness)} species, the nearest mean index found is "
            + $"{nearest.Shannon.Mean:0.000} ± {nearest.Shannon.StandardError:0.000}, {Gap(nearest)}";
    }

    /// <summary>Why no community at all can meet the targets; null if one can.</summary>
    public static string? Impossibility(double richness, double shannon, long? size)
    {
        var species = $"{Prose.Number(richness)} species";
        if (richness > size)
        {
            return $"{species} cannot be found among {size:n0} individuals";
        }

        // A census of equally common species meets the bound, but for rounding.
        if (shannon > Math.Log(richness) + 1e-9)
        {
            return $"a Shannon index of {Prose.Number(shannon)} is more than {species} can have, "
                + $"which is {Prose.Number(Math.Log(richness))} in natural logarithms";
        }

        return null;
    }

    public static string? Headline(Results results)
    {
        if (results.Find(CalibrationStep.TableName) is not { } table)
        {
            return null;
        }

        var failures = table.Rows.Count(row => row["status"] == NoSolution);
        var sentence = $"Calibration found {Found(table)}";
        if (table.RowCount == 1)
        {
            var reason = table.Rows.First()["reason"];
            return reason.IsMissing ? $"{sentence}." : $"{sentence}: {reason}.";
        }

        if (failures == 0)
        {
            return $"{sentence}.";
        }

        var first = table.Rows.First(row => row["status"] == NoSolution);
        var columns = results.Varying(table).Except([Identity.Solution.Name]).ToList();
        return failures == 1
            ? $"{sentence}. There is none{Prose.At(first, columns)}: {first["reason"]}."
            : $"{sentence}. At {failures:n0} settings there is none, and the table calibration gives each reason.";
    }

    private static string Found(Table table)
    {
        var statuses = table.Rows.Select(row => row["status"].ToString()).Where(each => each != NoSolution).ToList();
        if (statuses.Count == 0)
        {
            return "no solution";
        }

        var solutions = Plural.Of(statuses.Count, "solution");
        var doubtful = new[] { Borderline, Approximate }.Where(statuses.Contains).ToList();
        if (doubtful.Count == 0)
        {
            return solutions;
        }

        if (statuses.Count == 1)
        {
            return $"{solutions}, which is {statuses[0]}";
        }

        var counts = doubtful.Select(status => $"{statuses.Count(each => each == status):n0} {status}");
        return $"{solutions} ({Prose.List(counts)})";
    }

    // The spread behind a large distance comes from a few replicates, so its size is not worth quoting.
    private static string Gap(NearestApproach nearest)
    {
        var distance = Math.Abs(nearest.Distance);
        var size = distance > 3 ? "several" : $"about {distance:0.0}";
        return $"too {(nearest.Distance > 0 ? "even" : "uneven")} by {size} standard deviations of one community";
    }
}
