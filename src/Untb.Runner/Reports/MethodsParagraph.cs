using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Steps;
using Untb.Runner.Steps.Testing;
using Untb.Runner.Tables;

namespace Untb.Runner.Reports;

/// <summary>What was run, as a paragraph to start a paper's methods from, with its references.</summary>
internal sealed record MethodsParagraph(string Text, IReadOnlyList<string> References)
{
    private const int MostValues = 8;

    public static MethodsParagraph Of(Spec spec, Results results)
    {
        var components = results
            .Cells.SelectMany(cell => cell.All.Select(each => each.Component))
            .Distinct()
            .OrderBy(component =>
                component.Section switch
                {
                    Section.Model => 0,
                    Section.Metacommunity => 1,
                    Section.Targets => 2,
                    Section.Prepare => 3,
                    _ => 4,
                }
            );
        var seeds = Values(results.Cells.Select(object (cell) => cell.Seed));
        var isRandom = spec.Cells.Any(cell => cell.Steps.Any(each => each.Step.IsRandom(each.Options)));
        var text = string.Join(
            ' ',
            [
                .. Sources(spec, results),
                .. components.Select(component => Sentence(component, results)),
                $"All was computed with untb {Formats.ToolVersion} for .NET{(isRandom ? $", from seed {seeds}" : "")}.",
            ]
        );
        return new MethodsParagraph(text, [.. Literature.CitedIn(text)]);
    }

    private static IEnumerable<string> Sources(Spec spec, Results results)
    {
        var censuses = spec.Censuses.Select(Describe).Distinct().ToList();
        if (censuses.Count > MostValues)
        {
            yield return $"The data were {censuses.Count:n0} censuses, which are listed under Provenance.";
        }
        else if (censuses.Count > 0)
        {
            yield return $"The data were {string.Join("; ", censuses)}.";
        }

        if (spec.Source == SourceKind.Model)
        {
            var replicates = Values(results.Cells.Select(object (cell) => (long)cell.Replicates));
            var settings = spec.Cells.Count == 1 ? "" : $" at each of {spec.Cells.Count:n0} settings";
            if (spec.Cells[0].Calibration is { } calibration)
            {
                var table = results.Find(calibration.Step.Name);
                var solutions = table?.Rows.Count(row => !row[Identity.Solution.Name].IsMissing);
                settings = $" for each solution of the calibration, which found {solutions ?? 0:n0} in all";
            }

            var what = spec.Cells.Any(cell => cell.Model!.Sites is not null) ? "sets of sites" : "communities";
            yield return $"The number of {what} simulated was {replicates}{settings}.";
        }
    }

    private static string Describe(LoadedCensus loaded)
    {
        var samples = loaded.Census.Samples;
        var total = samples.Sum(sample => sample.Amounts.Sum());
        var amount = loaded.Census.FirstFraction is null
            ? $"{total:n0} individuals"
            : $"amounts that add up to {NumberText.Rounded(total, 6)}";
        var name = $"{loaded.File.Name}{Selection(loaded.Options)}";
        if (loaded.Groups is [var first, ..])
        {
            var columns = Prose.List(first.Values.Select(each => each.Column));
            var pooling = loaded.Options.Get(CensusKeys.Pool) ? "pooled and " : "";
            return $"{name}, with {amount} in {Plural.Of(loaded.Census.SampleCount, "sample")}, {pooling}analysed "
                + $"apart in {Plural.Of(loaded.Groups.Count, "group")} by {columns}";
        }

        return samples.Count == 1
            ? $"{name}, taken as one sample with {amount} of {samples[0].Amounts.Count(each => each > 0):n0} species"
            : $"{name}, with {amount} in {Plural.Of(samples.Count, "sample")}";
    }

    // Whatever keeps some of a file's individuals out of the analyses.
    private static string Selection(Options data)
    {
        (Option Key, string Lead)[] choices =
        [
            (CensusKeys.Where, "only the rows with"),
            (CensusKeys.Group, "only the group"),
            (CensusKeys.Columns, "only the columns"),
            (CensusKeys.Unique, "only the first row of each"),
            (CensusKeys.Skip, "without the rows"),
            (CensusKeys.Ignore, "without the columns"),
        ];
        List<string> clauses = [];
        foreach (var (key, lead) in choices.Where(choice => data.Has(choice.Key)))
        {
            var value = data.Entries[key.Name];
            var items = (value as IReadOnlyList<object> ?? [value]).Select(item => $"{item}");
            clauses.Add($"{lead} {Prose.Few([.. items], MostValues)}");
        }

        return clauses.Count == 0 ? "" : $" ({string.Join("; ", clauses)})";
    }

    private static string Sentence(Component component, Results results)
    {
        var method = component.MethodsSentence(results)
            ?? $"The step {component.Name} was run: {component.Description.TrimEnd('.')}";
        if (TestReport.IsAdjusted(component, results))
        {
            var among = results.Groups.Count == 0 ? "for the number of samples" : "across all groups";
            method += $", and p-values were adjusted {among} (Benjamini and Hochberg 1995)";
        }

        var settings = component
            .Keys.Where(IsWorthStating)
            .Select(key => Setting(key, results.OptionsOf(component).Where(cell => !IsMoot(key, cell, component))))
            .OfType<string>()
            .ToList();
        return settings.Count == 0 ? $"{method}." : $"{method} [{string.Join("; ", settings)}].";
    }

    // Files and nested maps are too long for a sentence, and the resolved spec has them.
    private static bool IsWorthStating(Option key) =>
        !key.OnlyFeedsFigures
        && key.Kind is OptionKind.Integer or OptionKind.Real or OptionKind.Boolean or OptionKind.Text;

    private static bool IsMoot(Option key, Options cell, Component component) =>
        component.Ignores(key, cell)
        || component.Keys.Any(other => other.Replaces.Contains(key.Name) && IsWorthStating(other) && cell.Has(other));

    private static string? Setting(Option key, IEnumerable<Options> cells)
    {
        var values = cells
            .Select(options => options.Entries.GetValueOrDefault(key.Name))
            .OfType<object>()
            .SelectMany(value => value as IReadOnlyList<object> ?? [value])
            .Select(value => key.AllowsFit && value is Options.Fit ? "calibrated" : value)
            .ToList();
        return values.TrueForAll(value => value is false) ? null : $"{key.Name}: {Values(values)}";
    }

    private static string Values(IEnumerable<object> values)
    {
        var texts = values.Select(value => value as string ?? OptionsJson.Write(value)).Distinct().ToList();
        return texts.Count > MostValues
            ? $"{texts[0]}, …, {texts[^1]} ({texts.Count:n0} values)"
            : string.Join(", ", texts);
    }
}
