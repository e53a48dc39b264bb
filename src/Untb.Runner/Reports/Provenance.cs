using System.Runtime.InteropServices;
using Untb.Runner.Planning;
using Untb.Runner.Specs;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Reports;

/// <summary>Makes the manifest of a spec whose tables have been written.</summary>
internal static class Provenance
{
    public static Manifest Of(
        Plan.Part part,
        string folder,
        IReadOnlyList<StoredTable> tables,
        IReadOnlyList<string> warnings,
        IReadOnlyList<string> failures
    )
    {
        var spec = part.Spec;
        var roles = new RoleFinder(part);
        return new()
        {
            Format = Formats.Manifest,
            Tool = $"untb {Formats.ToolVersion}",
            Platform = $"{RuntimeInformation.RuntimeIdentifier}, {RuntimeInformation.FrameworkDescription}",
            Created = DateTime.UtcNow.ToString("yyyy-MM-ddTHH:mm:ssZ"),
            Title = spec.Title,
            Status = failures.Count == 0 ? Manifest.Complete : "incomplete",
            Arguments = spec.Variant,
            Seed = spec.Cells.All(cell => cell.Seed == spec.Cells[0].Seed) ? spec.Cells[0].Seed : null,
            Steps = spec.Components.ToDictionary(each => each.Id, each => each.Revision),
            Plugins = PluginsOf(spec),
            Data = [.. spec.Resolved.Files.Select(file => Describe(file, spec))],
            Tables = [.. tables.Select(table => Describe(table, folder))],
            Roles = tables.ToDictionary(table => table.Schema.Name, table => roles.Of(table.Schema)),
            Warnings = warnings,
            Failures = failures,
        };
    }

    private static Dictionary<string, string>? PluginsOf(Spec spec)
    {
        var added = spec.Components.Where(each => each.IsPlugin).ToList();
        return added.Count == 0 ? null : added.ToDictionary(each => each.Id, each => each.GetType().Module.ScopeName);
    }

    private static Manifest.DataFile Describe(SpecFile file, Spec spec)
    {
        var readings = spec.Censuses
            .Where(loaded => loaded.File.FullPath == file.FullPath)
            .Select(loaded => loaded.Census.Reading);
        return new(file.Name, file.Sha256, file.Source, [.. readings.Distinct()]);
    }

    private static Manifest.TableFile Describe(StoredTable table, string folder) =>
        new(table.Schema.Name, table.RowCount, Hashes.OfFile(Path.Combine(folder, $"{table.Schema.Name}.parquet")));
}
