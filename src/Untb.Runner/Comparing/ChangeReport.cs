using Untb.Runner.Contract;
using Untb.Runner.Tables;
using static Untb.Runner.Comparing.Block;

namespace Untb.Runner.Comparing;

/// <summary>What a reader is told of a comparison: the verdict, then its likely causes, then the results.</summary>
internal static class ChangeReport
{
    private const int MostLines = 10;
    private const int MostLabels = 5;

    /// <summary>One line for several specs.</summary>
    public static Paragraph Overall(Comparison comparison)
    {
        var specs = comparison.Specs;
        var changed = specs.Where(spec => spec.HasChanged).Select(spec => spec.Name).ToList();
        var open = specs.Count(spec => !spec.HasChanged && spec.Has(Judgement.Unjudged));
        var added = specs.Count(spec => spec.IsNew);
        string[] sentences =
        [
            changed.Count == 0 ? "" : $"{Few(changed, ", ")}.",
            open == 0 ? "" : $"Differences that cannot be judged: {Plural.Of(open, "spec")}.",
            added == 0 ? "" : $"No old results: {Plural.Of(added, "spec")}.",
        ];
        var all = Plural.Of(specs.Count, "spec");
        var compared = Plural.Of(specs.Count - added, "spec");
        var lead = (changed.Count, open) switch
        {
            ( > 0, _) => $"{changed.Count} of {all} changed:",
            (_, > 0) => "Some values differ, and it is not known whether by chance.",
            _ => added == specs.Count ? "Nothing to compare." : $"No change found in {compared}.",
        };
        return new Paragraph(string.Join(' ', sentences.Where(text => text != "")), lead);
    }

    public static List<Block> Of(SpecComparison spec)
    {
        // The overview and the tests repeat other tables' estimates, which are told once.
        var main = spec.Main;
        var copies = (main?.Name == Overview.Name ? main.Differences : []).Select(each => each.Content).ToHashSet();
        var differences = spec
            .Differences.Where(each => !each.IsDetail && (each.Table == main?.Name || !copies.Contains(each.Content)))
            .DistinctBy(each => (each.Column, each.Summary, each.Content))
            .ToList();
        var shown = main is null ? [] : ChangeGrids.MainRows(main);
        var others = differences.Except(shown).ToLookup(each => each.Judgement);

        // After a new seed alone, a list of the random values would tell nothing.
        var isOnlyReseeded = spec.Inputs is [{ Name: "seed" }] && !spec.HasChanged;
        List<Difference> unjudged = isOnlyReseeded ? [] : [.. others[Judgement.Unjudged]];
        return
        [
            Verdict(spec, differences),
            .. InputsOf(spec),
            .. main is null ? [] : ChangeGrids.MainTable(main, shown),
            .. ChangeGrids.Largest("Other changes", [.. others[Judgement.Changed]], MostLines),
            .. LoneRows(spec),
            .. Remarks(spec),
            .. ChangeGrids.Largest("Cannot be judged", unjudged, MostLines / 2),
        ];
    }

    private static string Few(List<string> items, string separator) =>
        string.Join(separator, Lists.CutShort(items, MostLabels, left => $"and {left:n0} more"));

    private static Paragraph Verdict(SpecComparison spec, List<Difference> differences)
    {
        if (spec.IsNew)
        {
            return new("There are no old results to compare with.");
        }

        if (spec.IsGone)
        {
            return new("Its results are gone.", "Changed.");
        }

        if (differences.Count == 0 && !spec.HasChanged && !spec.Has(Judgement.Unjudged))
        {
            return new("Every value that both runs have is the same.", "No change.");
        }

        var counts = Counts(spec, differences);
        if (differences is [{ Judgement: Judgement.Changed } first, ..])
        {
            var where = first.Labels.Count == 0 ? "" : $" ({Label.Join(first.Labels)})";
            var (old, now) = first.Shown;
            var table = first.Table == spec.Main?.Name ? "" : $" in {first.Table}";
            return new($"{ChangeGrids.Heading(first)}{table} went from {old} to {now}{where}. {counts}", "Changed:");
        }

        if (spec.HasChanged)
        {
            return new(counts, "Changed.");
        }

        return spec.Has(Judgement.Unjudged)
            ? new(counts, "Some values differ, and it is not known whether by chance.")
            : new(counts, "No change beyond Monte Carlo error.");
    }

    private static string Counts(SpecComparison spec, List<Difference> differences)
    {
        int Values(Judgement judgement) => differences.Count(each => each.Judgement == judgement);
        (int Count, string Noun, string Words)[] counts =
        [
            (Values(Judgement.Changed), "value", "changed"),
            (spec.LoneRows.Count(row => row.IsAdded), "row", "added"),
            (spec.LoneRows.Count(row => !row.IsAdded), "row", "removed"),
            (Values(Judgement.WithinNoise), "difference", "within Monte Carlo error"),
            (Values(Judgement.Unjudged), "difference", "that cannot be judged"),
        ];
        var parts = counts
            .Where(each => each.Count > 0)
            .Select(each => $"{Plural.Of(each.Count, each.Noun)} {each.Words}");
        return parts.Any() ? $"In all: {string.Join(", ", parts)}." : "";
    }

    private static List<Block> InputsOf(SpecComparison spec)
    {
        if (spec.Inputs.Count == 0)
        {
            var same = new Paragraph("No setting, data file or version was found to differ.");
            return spec.Tables.Count == 0 ? [] : [same];
        }

        static Cell Show(string? value) => new(value is null ? "(none)" : SafeText.Shortened(value, 160));
        static Cell[] Line(InputChange change) => [new(change.Name), Show(change.Old), Show(change.New)];

        // A setting that only one side has is often a default that a release added, so it comes last.
        var ordered = spec.Inputs.OrderBy(change => change.Old is null || change.New is null).ToList();
        var grid = new Grid(["Setting, data or version", "Old", "New"], [.. ordered.Take(MostLines).Select(Line)]);
        var rest = ordered.Skip(MostLines).Select(change => change.Name).ToList();
        return rest.Count == 0 ? [grid] : [grid, new Paragraph($"Also: {Few(rest, ", ")}.")];
    }

    // Tables that gained or lost the same rows share a line.
    private static IEnumerable<Block> LoneRows(SpecComparison spec)
    {
        var lines = spec
            .LoneRows.GroupBy(row => (row.Table, row.IsAdded, row.Judgement))
            .Select(rows => (rows.Key, Rows: Few([.. rows.Select(row => Label.Join(row.Labels))], "; ")));
        foreach (var same in lines.GroupBy(line => (line.Key.IsAdded, line.Key.Judgement, line.Rows)).Take(MostLines))
        {
            var (isAdded, judgement, rows) = same.Key;
            var tables = string.Join(", ", same.Select(line => line.Key.Table));
            var doubt = judgement == Judgement.Unjudged ? ", perhaps by chance" : "";
            var lead = $"Rows {(isAdded ? "added to" : "removed from")} {tables}{doubt}";
            yield return rows == "" ? new Paragraph("", $"{lead}.") : new Paragraph($"{rows}.", $"{lead}:");
        }
    }

    private static List<Block> Remarks(SpecComparison spec)
    {
        var texts = spec.Remarks.OrderBy(remark => remark.Judgement is null).Select(remark => remark.Text).ToList();
        var shown = Lists.CutShort(texts, MostLines, left => $"And {left:n0} more.");
        return texts.Count == 0 ? [] : [new Paragraph(string.Join(' ', shown))];
    }
}
