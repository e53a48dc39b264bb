using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Reports;

/// <summary>What one spec came to, without its tables' bulk.</summary>
/// <param name="Name">Its folder under the output folder.</param>
/// <param name="Folder">Where its results are.</param>
/// <param name="Manifest">Its provenance, warnings and failures.</param>
/// <param name="Headlines">Its answers in plain sentences, the main one first.</param>
/// <param name="Verdicts">Its expectations.</param>
/// <param name="Tables">Its tables' first rows.</param>
internal sealed record FinishedRun(
    string Name,
    string Folder,
    Manifest Manifest,
    IReadOnlyList<string> Headlines,
    IReadOnlyList<Verdict> Verdicts,
    IReadOnlyList<StoredTable> Tables
)
{
    public const string ReportName = "report.html";

    /// <summary>Kept so that an archive can have a report of its own.</summary>
    public ReportParts? Parts { get; init; }

    /// <summary>The table for the paper, which is among <see cref="Tables"/> too.</summary>
    public StoredTable? Overview { get; init; }

    /// <summary>The results of the spec's queries, which are among <see cref="Tables"/> too.</summary>
    public IReadOnlyList<StoredTable> DerivedTables { get; init; } = [];

    /// <summary>The names of the first table of each step.</summary>
    public IReadOnlyList<string> MainTables { get; init; } = [];

    /// <summary>Another run's results, if these took their place.</summary>
    public Manifest? Replaced { get; init; }

    public bool IsComplete => Manifest.Failures.Count == 0;

    /// <summary>The main headline; empty if there is none.</summary>
    public string Answer => Headlines.Count == 0 ? "" : Headlines[0];

    /// <summary>Whether it passes only because some misses are declared.</summary>
    public bool HasDifferences => Status == "ok" && Verdicts.Any(verdict => verdict.Differs);

    public string Status
    {
        get
        {
            if (!IsComplete)
            {
                return "incomplete";
            }

            return Verdicts.Any(verdict => verdict.Fails) ? "failed" : "ok";
        }
    }
}
