using Untb.Runner.Contract;
using Untb.Runner.Execution;
using Untb.Runner.Planning;
using Untb.Runner.Reports.Figures;
using Untb.Runner.Specs;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Reports;

/// <summary>Writes one spec's results folder: tables, figures, report, resolved spec and manifest.</summary>
internal static class ResultsWriter
{
    private const int MostFailures = 20;

    public static FinishedRun Write(
        Plan.Part part,
        IStore store,
        Tally tally,
        string folder,
        DateTime began,
        CancellationToken cancellation
    )
    {
        var spec = part.Spec;
        using var target = new ResultsFolder(folder, cancellation);
        string Staged(string name) => Path.Combine(target.Staging, name);

        var assembly = new TableAssembly(part, store, tally.Unfinished);
        var tables = assembly.WriteTo(target.Staging, cancellation);
        var results = spec.ResultsOf(tables, assembly.Gather);
        List<string> warnings =
        [
            .. spec.Warnings,
            .. assembly.Warnings(),
            .. spec.Steps.SelectMany(step => step.Review(results)),
        ];

        // Nearest to the spec's question first: what sums up the others, then the model itself, then the last named.
        var steps = spec
            .Steps.Reverse()
            .OrderByDescending(step =>
                step switch
                {
                    SweepAnalysis => 3,
                    Analysis { IsTest: true } or CellAnalysis => 2,
                    ModelStep or TargetsStep => 1,
                    _ => 0,
                }
            )
            .ToList();
        var run = new FinishedRun(
            spec.Name,
            folder,
            Provenance.Of(spec, target.Staging, tables, warnings, Failures(part, tally)),
            [.. steps.SelectMany(step => step.Headlines(results)).Distinct()],
            [.. spec.Expectations.Select(options => new Expectation(options, results).Check())],
            tables
        );

        // A spec's own figure of a table replaces the default ones.
        var plotted = spec.Plots.Select(options => options.Get(ExpectationKeys.Table)).ToHashSet();
        var exhibits = spec
            .Plots.Select((options, index) => SpecPlot.From(options, index + 1, results))
            .Concat(
                steps
                    .Where(step => step.Tables is not [var main, ..] || !plotted.Contains(main.Name))
                    .SelectMany(step => step.Exhibits(results))
            );
        var ranking = steps.Select(step => step.RankSamples(results)).FirstOrDefault(each => each is not null);
        List<(Exhibit, string Html)> shown = [];
        foreach (var exhibit in exhibits.DistinctBy(exhibit => exhibit.Name))
        {
            cancellation.ThrowIfCancellationRequested();
            if (exhibit is Plot plot)
            {
                var isBySample = plot.Facets.Contains(Identity.Sample.Name);
                var figure = Figure.Draw(isBySample ? plot with { Ranking = ranking } : plot);
                Directory.CreateDirectory(Staged("figures"));
                File.WriteAllText(Staged($"figures/{plot.Name}.svg"), figure.Svg);
                shown.Add((plot with { Caption = figure.Caption }, figure.Svg));
            }
            else
            {
                shown.Add((exhibit, ((Widget)exhibit).Html));
            }
        }

        var resolved = spec.Resolved.Write(file => Paths.Relative(folder, file.FullPath));
        File.WriteAllText(Staged(Manifest.SpecName), resolved);
        var parts = new ReportParts(spec.Description, shown, MethodsParagraph.Of(spec, results));
        File.WriteAllText(Staged(FinishedRun.ReportName), HtmlReport.Write(run, parts, resolved));
        File.WriteAllText(
            Staged(Manifest.FileName),
            (run.Manifest with { Files = [.. target.Staged(), Manifest.FileName] }).ToJson()
        );
        var replaced = target.Rival(spec.FullPath, began);
        target.Commit(spec.FullPath);
        return run with { Parts = parts, Replaced = replaced };
    }

    private static List<string> Failures(Plan.Part part, Tally tally)
    {
        var byCause = part
            .Placements.Where(placement => tally.Failures.ContainsKey(placement.Node))
            .GroupBy(placement =>
                (placement.Node.Step.Name, Cause: tally.Failures[placement.Node], Cell: Label.Join(placement.Labels))
            )
            .ToList();
        return
        [
            .. byCause
                .Take(MostFailures)
                .Select(same =>
                    $"step {same.Key.Name}{(same.First().Where is { Length: > 0 } where ? $" [{where}]" : "")}"
                    + $"{(same.Count() > 1 ? $" and {same.Count() - 1:n0} more of that cell" : "")} failed: {same.Key.Cause}"
                ),
            .. byCause.Count > MostFailures
                ? [$"and failures in {byCause.Count - MostFailures:n0} more cells"]
                : Array.Empty<string>(),
        ];
    }
}
