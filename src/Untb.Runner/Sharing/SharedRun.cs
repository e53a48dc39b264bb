using System.Text.RegularExpressions;
using Untb.Runner.Reports;
using Untb.Runner.Specs;
using Untb.Runner.Storage;

namespace Untb.Runner.Sharing;

/// <summary>
/// A run as others may see it: without this machine's folders and, if data is withheld, without every table that
/// is not declared free of raw data.
/// </summary>
internal sealed class SharedRun
{
    private readonly Spec _spec;
    private readonly FinishedRun _run;
    private readonly HashSet<string> _secretNames;

    public SharedRun(Spec spec, FinishedRun run, IReadOnlyList<SpecFile> withheld)
    {
        (_spec, _run, Withheld) = (spec, run, withheld);
        _secretNames =
        [
            .. spec
                .Censuses.Where(loaded => withheld.Any(file => file.FullPath == loaded.File.FullPath))
                .SelectMany(loaded => loaded.Census.Pooled.Species)
                .OfType<string>(),
        ];
        var hidden = run.Tables.Where(table => withheld.Count > 0 && !table.Schema.IsShareable);
        HiddenTables = [.. hidden.Select(table => table.Schema.Name)];
    }

    public string Folder => _run.Folder;

    public ResolvedSpec Resolved => _spec.Resolved;

    public IReadOnlyList<SpecFile> Withheld { get; }

    public IReadOnlyList<string> HiddenTables { get; }

    /// <summary>The tables and figures that are packed as they are.</summary>
    public IEnumerable<string> Files(Manifest written) =>
        written
            .Files.Except([
                Manifest.FileName,
                Manifest.SpecName,
                FinishedRun.ReportName,
                .. HiddenTables.Select(name => $"{name}.parquet"),
            ])
            .Where(name => Withheld.Count == 0 || name.EndsWith(".parquet", StringComparison.Ordinal));

    /// <summary>It still has the hash of every table.</summary>
    public Manifest Describe(Manifest written) =>
        written with
        {
            Arguments = Clean(written.Arguments),
            Warnings = [.. written.Warnings.Select(Clean)],
            Data = [.. written.Data.Select(file => file with { Readings = [.. file.Readings.Select(Clean)] })],
            Files = [.. Files(written), Manifest.SpecName, FinishedRun.ReportName, Manifest.FileName],
        };

    public string Report(Manifest written, string resolvedSpec)
    {
        var run = _run with
        {
            Manifest = Describe(written),
            Tables = [.. _run.Tables.Where(table => !HiddenTables.Contains(table.Schema.Name))],
        };
        if (Withheld.Count == 0)
        {
            return HtmlReport.Write(run, _run.Parts!, resolvedSpec);
        }

        const string Notice =
            "The data is withheld, so the summary, the figures, "
                + "the expectations and the tables that would show it are left out.";
        run = run with { Headlines = [Notice], Verdicts = [] };
        return HtmlReport.Write(run, _run.Parts! with { Exhibits = [] }, resolvedSpec);
    }

    private string Clean(string text)
    {
        var paths = _spec.Resolved.Files.Select(file => file.FullPath).Append(_spec.FullPath);
        foreach (var path in paths)
        {
            // However the path was written, only its last part stays.
            var name = Path.GetFileName(path);
            text = text.Replace(path, name, StringComparison.Ordinal)
                .Replace(Paths.Shown(path), name, StringComparison.Ordinal);
            text = Regex.Replace(text, $@"[^\s=]*[/\\](?={Regex.Escape(name)})", "");
        }

        var mentioned = _secretNames.Where(name => text.Contains(name) && name.Any(char.IsLetter));
        foreach (var name in mentioned.OrderByDescending(name => name.Length))
        {
            text = Regex.Replace(text, $@"(?<!\w){Regex.Escape(name)}(?!\w)", "…");
        }

        return text;
    }
}
