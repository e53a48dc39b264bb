using Serilog;
using Untb.Runner.Reports;
using Untb.Runner.Sharing;
using Untb.Runner.Specs;
using Untb.Runner.Storage;

namespace Untb.Runner.Comparing;

/// <summary>The old results of the specs that are about to run. They are copied, as the run may replace them.</summary>
internal sealed class Baseline : IDisposable
{
    private readonly TemporaryFolder _scratch = new();
    private readonly Dictionary<string, StoredResults> _bySpec = [];

    private Baseline() { }

    public static Baseline Keep(string path, SpecSet specs, ILogger log)
    {
        var baseline = new Baseline();
        try
        {
            baseline.Copy(path, specs, log);
            return baseline;
        }
        catch
        {
            baseline.Dispose();
            throw;
        }
    }

    /// <summary>Compares the runs with it, and adds to each one's report what changed.</summary>
    public Comparison AddToReports(IReadOnlyList<FinishedRun> runs, CancellationToken cancellation)
    {
        SpecComparison Compare(FinishedRun run) =>
            new(run.Name, _bySpec.GetValueOrDefault(run.Name), new(run.Name, run.Folder, run.Folder, run.Manifest));

        // All are compared first, since each judgement allows for the number of comparisons in the others.
        var comparison = new Comparison([.. runs.Select(Compare)]);
        foreach (var (run, spec) in runs.Zip(comparison.Specs))
        {
            StorageException.Guard(run.Folder, "--out", () => Rewrite(run, spec, cancellation));
        }

        return comparison;
    }

    public void Dispose() => _scratch.Dispose();

    private static void Rewrite(FinishedRun run, SpecComparison spec, CancellationToken cancellation)
    {
        using var held = new ResultsFolder(run.Folder, cancellation);

        // Another run may have taken the folder since.
        if (Manifest.Read(run.Folder, run.Folder)?.Tables.SequenceEqual(run.Manifest.Tables) == true)
        {
            var parts = run.Parts! with { Changes = [.. ChangeReport.Of(spec).Select(block => block.Html())] };
            var resolved = File.ReadAllText(Path.Combine(run.Folder, Manifest.SpecName));
            var report = HtmlReport.Write(run, parts, resolved);
            AtomicFile.WriteText(Path.Combine(run.Folder, FinishedRun.ReportName), report);
        }
    }

    private void Copy(string path, SpecSet specs, ILogger log)
    {
        var found = StoredResults.Find(path, _scratch["unpacked"]);
        foreach (var (index, spec) in specs.Sources.Index())
        {
            var match =
                found.Find(each => each.Name == spec.Name)
                ?? found.Find(each => each.IsCalled(spec.Name))
                ?? found.Find(each => each.IsPackedAs(spec.Name));
            if (found is [{ Name: "" } only] && specs.Sources.Count == 1)
            {
                match = only;
            }

            if (match is not null)
            {
                _bySpec[spec.Name] = match.CopyTo(_scratch[$"{index}"]);
            }
        }

        if (_bySpec.Count == 0)
        {
            log.Warning("--baseline {Path:l} has no results of these specs, so there is nothing to compare with", path);
        }
    }
}
