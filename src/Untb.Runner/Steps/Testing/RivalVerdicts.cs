using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Testing;

/// <summary>
/// Says of each calibrated rival along a sweep that it is found from some strength on, never found, or unable to look
/// like the census. A rival is one combination of the other axes.
/// </summary>
internal sealed class RivalVerdicts
{
    private const int MostRivals = 24;

    private readonly Results _results;
    private readonly string _along;
    private readonly double _level;
    private readonly string _test;
    private readonly string _resemble;

    private RivalVerdicts(Results results)
    {
        var sweep = Sweeps(results).First();
        var targets = results.Cells.SelectMany(cell => cell.Components).First(each => each.Key is TargetsStep);
        var isCensus = ((TargetsStep)targets.Key).SizeOf(targets.Value) is not null;
        _results = results;
        _along = sweep.Get(SweepAnalysis.Along);
        _level = sweep.Get(DetectabilityStep.Level);
        _test = Identity.Test.Name;
        _resemble = isCensus ? "look like this census" : "meet the targets";
    }

    /// <summary>Whether the cells are calibrated, and all are swept along one axis for one level of power.</summary>
    public static bool Apply(Results results) =>
        results.Find(CalibrationStep.TableName) is not null
        && Sweeps(results).DistinctBy(options => options.ToString()).Count() == 1;

    public static IEnumerable<string> Of(Results results) => new RivalVerdicts(results).Paragraphs();

    private static IEnumerable<Options> Sweeps(Results results) =>
        results.Analyses.OfType<DetectabilityStep>().SelectMany(results.OptionsOf);

    private IEnumerable<string> Paragraphs()
    {
        if (!IsComplete())
        {
            yield return "Steps failed, so no verdict is given on the rivals.";
            yield break;
        }

        var rivals = Rivals();
        if (rivals.Count > 1)
        {
            yield return Overview(rivals);
        }

        foreach (var rival in rivals.Take(MostRivals))
        {
            var name = rival.Name.Length == 0 ? "The model" : rival.Name;
            yield return $"{name}: {About(rival)}";
        }

        if (rivals.Count > MostRivals)
        {
            yield return $"The tables calibration and power have the other {rivals.Count - MostRivals:n0}.";
        }
    }

    private bool IsComplete()
    {
        var calibration = _results.Load(CalibrationStep.TableName).Rows.ToList();
        var solutions = calibration.Count(row => row["status"] != CalibrationWords.NoSolution);
        return calibration.DistinctBy(_results.CellKey).Count() == _results.Cells.Count
            && _results.RowCount(PowerStep.TableName) == solutions * _results.Tests.Count;
    }

    private List<Rival> Rivals()
    {
        var powers = (_results.Find(PowerStep.TableName)?.Rows ?? []).ToLookup(_results.CellKey);
        List<Rung> rungs = [];
        foreach (var cell in _results.Load(CalibrationStep.TableName).Rows.GroupBy(_results.CellKey))
        {
            rungs.Add(new Rung(cell.First()[Naming.OfAxis(_along)].Real, [.. cell], [.. powers[cell.Key]], _level));
        }

        var otherAxes = _results.Axes.Select(axis => axis.Name).Except([Naming.OfAxis(_along)]).ToList();
        return rungs
            .GroupBy(rung => Prose.Where(rung.Calibrations[0], otherAxes))
            .Select(own => new Rival(own.Key, [.. own.OrderBy(rung => rung.Strength)]))
            .ToList();
    }

    private string Overview(List<Rival> rivals)
    {
        var unable = rivals.Count(rival => rival.IsUnable);
        var found = rivals.Count(rival => rival.IsFound);
        var partly = rivals.Count(rival => rival.IsPartlyFound);
        var missed = rivals.Count - unable - found - partly;
        (int Count, string What)[] kinds =
        [
            (found, $"would be found at some {_along} tried"),
            (partly, "would be found at only some of the settings that fit"),
            (missed, $"would not be reliably found at any {_along} that fits"),
            (unable, $"cannot {_resemble}"),
        ];
        var counts = kinds.Where(kind => kind.Count > 0).Select(kind => $"{kind.Count} {kind.What}");
        var outcome =
            missed == rivals.Count ? $"none would be reliably found at any {_along} that fits" : Prose.List(counts);
        List<string> sentences = [$"Of {rivals.Count} rivals to neutrality, {outcome}."];

        var limited = rivals.Count(rival => rival.IsLimited);
        if (limited > 0)
        {
            sentences.Add($"At some of the values tried, {limited} of them cannot {_resemble}.");
        }

        var level = Prose.Percent(_level);
        sentences.Add($"Found means that a test rejects neutrality in at least {level} of a rival's communities.");
        if (rivals.Exists(rival => rival.IsBorderline))
        {
            sentences.Add($"Some powers are within noise of {level}.");
        }

        if (missed > 0)
        {
            sentences.Add("Passing the tests does not rule out a rival that is not found.");
        }

        return string.Join(' ', sentences);
    }

    private string About(Rival rival)
    {
        var clauses = Clauses(rival).Select((text, index) => index == 0 ? text : Prose.Capitalised(text));
        return $"{string.Join(". ", clauses)}.";
    }

    private IEnumerable<string> Clauses(Rival rival)
    {
        var rungs = rival.Rungs;
        var found = rungs.FindAll(rung => rung.IsFound);
        if (found.Count > 0)
        {
            yield return $"found {FromOn(rungs) ?? At(found, rungs)}, with power {Powers(found)}";
        }

        var partly = rungs.FindAll(rung => rung.IsPartlyFound);
        if (partly.Count > 0)
        {
            yield return $"{At(partly, rungs)} found for only some solutions ({Immigration(partly)})";
        }

        var missed = rungs.FindAll(rung => rung.IsMissed);
        if (missed.Count > 0)
        {
            var never = rival.IsFound || rival.IsPartlyFound ? "not" : "never";
            var isOften = missed.SelectMany(rung => rung.Powers).Any(row => row["power"].Real >= 0.5);
            var verdict = isOften ? $"{never} found reliably" : $"{never} found";
            yield return $"{verdict} {At(missed, rungs)}, with power {Powers(missed)}";
        }

        var borderline = rungs.FindAll(rung => rung.IsBorderline);
        if (borderline.Count > 0)
        {
            yield return $"{At(borderline, rungs)} the power is within noise of {Prose.Percent(_level)}";
        }

        var rough = rungs.FindAll(rung => rung.IsRough);
        if (rough.Count > 0)
        {
            yield return $"{At(rough, rungs)} the match is borderline or approximate";
        }

        var swamped = rungs.FindAll(rung => rung.IsSwamped);
        if (swamped.Count > 0)
        {
            yield return $"{At(swamped, rungs)} its best match has almost every recruit an immigrant";
        }

        var unable = rungs.FindAll(rung => rung.IsUnable);
        if (unable.Count > 0)
        {
            yield return $"unable to {_resemble} {At(unable, rungs)}";
        }
    }

    private string? FromOn(List<Rung> rungs)
    {
        var first = rungs.FindIndex(rung => rung.IsFound);
        return rungs.Count > 1 && rungs[first..].TrueForAll(rung => rung.IsFound)
            ? $"from {_along} {Prose.Number(rungs[first].Strength)} on"
            : null;
    }

    // Three or more neighbours on the ladder are given by their ends.
    private string At(List<Rung> some, List<Rung> ladder)
    {
        var strengths = some.ConvertAll(rung => Prose.Number(rung.Strength));
        var isUnbroken = ladder.IndexOf(some[^1]) - ladder.IndexOf(some[0]) + 1 == some.Count;
        var listed = isUnbroken && some.Count > 2 ? $"{strengths[0]} to {strengths[^1]}" : Prose.List(strengths);
        return $"at {_along} {listed}";
    }

    private string Powers(List<Rung> rungs)
    {
        static string Span(IEnumerable<Row> rows)
        {
            var shares = rows.Select(row => row["power"].Real).ToList();
            var (least, most) = (Prose.Percent(shares.Min()), Prose.Percent(shares.Max()));
            return least == most ? least : $"{least} to {most}";
        }

        var byTest = rungs.SelectMany(rung => rung.Powers).GroupBy(row => row[_test]);
        return Prose.List(byTest.Select(rows => $"{Span(rows)} by {rows.Key}"));
    }

    private static string Immigration(List<Rung> rungs)
    {
        var found = rungs.SelectMany(rung => rung.FoundSolutions).ToList();
        var missed = rungs.SelectMany(rung => rung.Calibrations).Except(found);
        static string M(IEnumerable<Row> rows) => Prose.Range(rows.Select(row => Prose.Roughly(row["m"].Real)));
        return $"with m = {M(found)}, but not {M(missed)}";
    }
}
