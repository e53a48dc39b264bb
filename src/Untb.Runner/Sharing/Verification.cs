using Untb.Runner.Contract;
using Untb.Runner.ParquetFiles;
using Untb.Runner.Planning;
using Untb.Runner.Settings;
using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Sharing;

/// <summary>Compares an archive's tables with a rerun's, as far as today's steps allow.</summary>
/// <param name="plan">The DAG of the archive's spec.</param>
/// <param name="packed">Its manifest, and where it was unpacked.</param>
/// <param name="rerun">The same for the rerun.</param>
/// <param name="archive">Its name in messages.</param>
internal sealed class Verification(
    Plan.Part plan,
    (Manifest Manifest, string Folder) packed,
    (Manifest Manifest, string Folder) rerun,
    string archive
)
{
    public const string Different = "different";
    public const string Unchecked = "unchecked";

    private static readonly TableSchema Schema = new(
        "verify",
        "",
        [Column.Text("table", ""), Column.Text("result", ""), Column.Text("detail", "")]
    );

    /// <summary>The steps that have another version than when the archive was made.</summary>
    public List<string> Changed => [.. Revised.Where(step => VersionOf(step, packed) != VersionOf(step, rerun))];

    /// <summary>
    /// The steps of a plug-in that has been built again at the same version, which promises the same results.
    /// </summary>
    public List<string> Rebuilt => [.. Revised.Except(Changed)];

    private IEnumerable<string> Revised =>
        packed
            .Manifest.Steps.Where(step => rerun.Manifest.Steps.GetValueOrDefault(step.Key, step.Value) != step.Value)
            .Select(step => step.Key);

    private bool IsSameTool => packed.Manifest.Tool == rerun.Manifest.Tool;

    /// <summary>Refuses an archive whose run had steps from a plug-in that is not loaded now.</summary>
    public static void RequirePlugins(Manifest manifest, Registry registry, string archive)
    {
        var loaded = registry.All.Where(each => each.IsPlugin).Select(each => each.Id).ToList();
        var lacking = manifest
            .Steps.Where(step => step.Value.Contains('+') && !loaded.Contains(step.Key))
            .Select(step => step.Key)
            .ToList();
        if (lacking.Count > 0)
        {
            var files = lacking.Select(step => manifest.Plugins?.GetValueOrDefault(step)).OfType<string>().Distinct();
            var plugin = string.Join(" and ", files.DefaultIfEmpty("that has them"));
            throw new UserException(
                $"{archive}: it was made with steps from a plug-in ({Spelling.List(lacking)}), which no archive holds; "
                    + $"get the plug-in {SafeText.Shortened(plugin, 200)} from whoever packed it, and pass --plugin"
            );
        }
    }

    public Table Compare(double tolerance)
    {
        var files = Directory
            .EnumerateFiles(packed.Folder, "*.parquet")
            .Select(file => Path.GetFileNameWithoutExtension(file));
        var table = new Table(Schema);
        static IEnumerable<string> Listed(Manifest manifest) => manifest.Tables.Select(each => each.Name);
        foreach (var name in Listed(packed.Manifest).Union(files).Union(Listed(rerun.Manifest)))
        {
            var (result, detail) = IsWithheld(name) ? ByHash(name) : ByCells(name, tolerance);
            if (result == Different && Changed.Find(plan.Upstream(name).Contains) is { } cause)
            {
                (result, detail) = (Unchecked, $"step {cause} has changed: {detail}");
            }

            table.Add(name, result, detail);
        }

        return table;
    }

    // A plug-in's revision is its version, a plus sign, and its build.
    private static string VersionOf(string step, (Manifest Manifest, string) run) =>
        run.Manifest.Steps[step].Split('+')[0];

    private static string? HashOf(string name, Manifest manifest) =>
        manifest.Tables.FirstOrDefault(table => table.Name == name)?.Sha256;

    private bool IsWithheld(string name) =>
        HashOf(name, packed.Manifest) is not null
        && packed.Manifest.Data.Any(file => file.Source is not null)
        && !File.Exists(Path.Combine(packed.Folder, $"{name}.parquet"));

    // Another release may add a column, and another system may round a last digit; a hash cannot allow for either.
    private (string, string) ByHash(string name)
    {
        if (HashOf(name, packed.Manifest) == HashOf(name, rerun.Manifest))
        {
            return ("identical", "withheld, and has the same SHA-256");
        }

        return IsSameTool && packed.Manifest.Platform == rerun.Manifest.Platform
            ? (Different, "withheld, and has another SHA-256")
            : (Unchecked, "withheld, and its SHA-256 is from another release or system");
    }

    private (string, string) ByCells(string name, double tolerance)
    {
        var difference = TableDifference.Between(Load(packed.Folder, name), Load(rerun.Folder, name));
        var result = difference.Relative switch
        {
            _ when !IsSameTool && HashOf(name, packed.Manifest) is null => "new",
            0 => "identical",
            _ when difference.Relative <= tolerance => "close",
            _ => Different,
        };
        return (result, difference.Description);
    }

    private Table? Load(string folder, string name) =>
        ParquetSource.PathIn(folder, name) is { } path ? ParquetSource.Read(path, $"{archive}/{name}.parquet") : null;
}
