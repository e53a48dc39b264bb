using Untb.Runner.Sharing;

namespace Untb.Runner.Comparing;

/// <summary>What changed between the old and new results of some specs.</summary>
internal sealed class Comparison
{
    /// <summary>The greatest chance that Monte Carlo error alone is called a change, in a whole comparison.</summary>
    public const double FalseAlarms = 0.01;

    public Comparison(IReadOnlyList<SpecComparison> specs)
    {
        Specs = specs;

        // Bonferroni's correction, first by table, so that a small table of power is not drowned by a large one.
        var tables = specs.SelectMany(spec => spec.Tables).ToList();
        var level = FalseAlarms / Math.Max(1, tables.Count(table => table.Tests > 0));
        foreach (var table in tables)
        {
            table.Judge(level);
        }

        foreach (var spec in specs)
        {
            spec.AlignOverview();
        }
    }

    public IReadOnlyList<SpecComparison> Specs { get; }

    public bool HasChanged => Specs.Any(spec => spec.HasChanged);

    /// <summary>Compares two folders or archives, each with the results of one spec or of several.</summary>
    public static Comparison Between(string oldPath, string newPath)
    {
        using var scratch = new TemporaryFolder();
        var (old, now) = (Open(oldPath, scratch["old"]), Open(newPath, scratch["new"]));
        if (old is [var before] && now is [var after] && (before.Name == "" || after.Name == ""))
        {
            return new([new SpecComparison(NameOf(after), before, after)]);
        }

        List<SpecComparison> specs = [];
        var unmatched = old.ToList();
        foreach (var results in now)
        {
            var match =
                unmatched.Find(each => NameOf(each) == NameOf(results))
                ?? unmatched.Find(each => each.IsCalled(results.Name) || results.IsCalled(each.Name))
                ?? unmatched.Find(each => each.IsPackedAs(results.Name) || results.IsPackedAs(each.Name));
            unmatched.Remove(match!);

            // Where one spec was named, the other side's further specs are beside the point.
            if (match is not null || old is not [{ Name: "" }])
            {
                specs.Add(new SpecComparison(NameOf(results), match, results));
            }
        }

        if (specs.TrueForAll(spec => spec.IsNew))
        {
            throw new UserException(
                $"{oldPath} and {newPath} have no spec's name in common; name one spec's folder on each side"
            );
        }

        var gone = now is [{ Name: "" }] ? [] : unmatched;
        return new([.. specs, .. gone.Select(results => new SpecComparison(NameOf(results), results, null))]);
    }

    private static string NameOf(StoredResults results)
    {
        if (results.Name.Length > 0)
        {
            return results.Name;
        }

        var name = new DirectoryInfo(results.Shown).Name;
        return File.Exists(results.Shown) ? Path.GetFileNameWithoutExtension(name) : name;
    }

    private static List<StoredResults> Open(string path, string scratch)
    {
        if (!Path.Exists(path))
        {
            throw new UserException($"{path}: there is no such folder or archive; check the path");
        }

        var found = StoredResults.Find(path, scratch);
        return found.Count > 0
            ? found
            : throw new UserException($"{path}: the folder holds no results; name one that `untb run` wrote");
    }
}
