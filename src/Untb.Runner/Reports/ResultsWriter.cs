using Serilog;
using Untb.Runner.Contract;
using Untb.Runner.Execution;
using Untb.Runner.ParquetFiles;
using Untb.Runner.Planning;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Reports;

/// <summary>Writes a spec's results folder: tables, figures, report, resolved spec and manifest.</summary>
internal sealed class ResultsWriter(
    IStore store,
    Tally tally,
    DateTime began,
    ILogger log,
    CancellationToken cancellation
)
{
    private const int MostFailures = 20;

    public bool WritesCsv { get; init; }

    public FinishedRun Write(Plan.Part part, string folder)
    {
        var run = StorageException.Guard(folder, "--out", () => WriteFiles(part, folder));
        if (run.Replaced is { } other)
        {
            log.Warning(
                "{Folder:l} held the results of another run ({Title:l}, {Created:l}), which these replace; "
                    + "its steps stay in its cache, so rerun it with another --out to have both",
                Paths.Shown(folder),
                SafeText.Shortened($"{other.Title} {other.Arguments}".Trim()),
                other.Created
            );
        }

        // The spec's own warnings were given before the work.
        foreach (var warning in run.Manifest.Warnings.Except(part.Spec.Warnings))
        {
            log.Warning("{Spec:l}: {Warning:l}", run.Name, warning);
        }

        foreach (var failure in run.Manifest.Failures)
        {
            log.Error("{Spec:l}: {Failure:l}", run.Name, failure);
        }

        return run;
    }

    private static void CopyAsCsv(string parquet)
    {
        using var writer = new StreamWriter(Path.ChangeExtension(parquet, "csv")) { NewLine = "\n" };
        CsvWriter.Write(writer, ParquetSource.Groups(() => File.OpenRead(parquet), parquet));
    }

    private FinishedRun WriteFiles(Plan.Part part, string folder)
    {
        var spec = part.Spec;
        using var target = new ResultsFolder(folder, cancellation);
        void Stage(string name, string text) => File.WriteAllText(Path.Combine(target.Staging, name), text);

        var assembly = new TableAssembly(part, store, tally.Unfinished);
        var tables = assembly.WriteTo(target.Staging, cancellation);

        // The overview is made from the results and then joins them, so that no table is loaded twice.
        Table? overview = null;
        var results = spec.ResultsOf(tables, name => name == overview?.Schema.Name ? overview : assembly.Gather(name));
        overview = spec.Overview?.Fill(assembly.Censuses(), results);
        if (overview is not null)
        {
            using var sink = new ParquetSink(Path.Combine(target.Staging, $"{Overview.Name}.parquet"), overview.Schema);
            sink.Append(overview, []);
            tables.Add(sink.Finish());
        }

        // Steps never see a derived table, which may have the name of one that they look for.
        var derived = new DerivedTableWriter(target.Staging, tables);
        derived.WriteAll(spec.DerivedTables, cancellation);
        tables = [.. tables, .. derived.Written];
        var published = spec.ResultsOf(tables, name => derived.Load(name) ?? results.Load(name)).Published;

        foreach (var table in WritesCsv ? tables : [])
        {
            CopyAsCsv(Path.Combine(target.Staging, $"{table.Schema.Name}.parquet"));
        }

        var reviews = spec.Steps.SelectMany(step => step.Review(results.For(step)));
        var steps = spec.Steps.Reverse().OrderByDescending(step => step.Prominence).ToList();
        var exhibits = Gallery.Draw(spec, steps, results.ForFigures, published, target.Staging, cancellation);
        List<string> warnings = [.. spec.Warnings, .. assembly.Warnings(), .. reviews, .. Gallery.Warnings(exhibits)];
        warnings.AddRange(Gallery.UnknownColumns(spec, results));
        var run = new FinishedRun(
            spec.Name,
            folder,
            Provenance.Of(part, target.Staging, tables, warnings, [.. Failures(part), .. derived.Failures]) with
            {
                Interpreters = assembly.Interpreters(),
            },
            Answers.Of(steps, results, spec.Cautions),
            [.. spec.Expectations.Select(options => new Expectation(options, published).Check())],
            tables
        )
        {
            Overview = overview is null ? null : results.Stored[^1],
            DerivedTables = derived.Written,
            MainTables = [.. spec.Steps.SelectMany(step => step.Tables.Take(1)).Select(table => table.Name)],
        };

        var parts = new ReportParts(spec.Description, spec.Caveat, exhibits, MethodsParagraph.Of(spec, results));
        var resolved = spec.Resolved.Write(file => Paths.Relative(folder, file.FullPath));
        Stage(Manifest.SpecName, resolved);
        Stage(FinishedRun.ReportName, HtmlReport.Write(run, parts, resolved));
        Stage(Manifest.FileName, (run.Manifest with { Files = [.. target.Staged(), Manifest.FileName] }).ToJson());

        var replaced = target.Rival(spec.FullPath, began);
        target.Commit(spec.FullPath);
        return run with { Parts = parts, Replaced = replaced };
    }

    // A line for each cause in each cell.
    private List<string> Failures(Plan.Part part)
    {
        var failed = part.Placements.Where(each => tally.Failures.ContainsKey(each.Node));
        var alike = failed.GroupBy(each => (each.Node.Step.Name, tally.Failures[each.Node], Label.Join(each.Labels)));
        List<string> lines = [];
        foreach (var same in alike)
        {
            var first = same.First();
            var where = first.Where.Length > 0 ? $" [{first.Where}]" : "";
            var others = same.Count() > 1 ? $" and {same.Count() - 1:n0} more of that cell" : "";
            lines.Add($"step {first.Node.Step.Name}{where}{others} failed: {tally.Failures[first.Node]}");
        }

        return Lists.CutShort(lines, MostFailures, left => $"and failures in {Plural.Of(left, "more cell")}");
    }
}
