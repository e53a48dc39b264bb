using System.IO.Enumeration;
using Untb.Runner.Censuses;

namespace Untb.Runner.Specs;

/// <summary>
/// Turns a `data.file` that is a list or a pattern into an axis of the grid, with a cell for each file.
/// </summary>
internal sealed class FileAxis(SpecSource origin, SpecRequest request, Problems problems)
{
    private readonly string _specFolder = Path.GetDirectoryName(Path.GetFullPath(origin.Location))!;

    public SpecNode.Mapping Expand(SpecNode.Mapping root)
    {
        if (root.Find(SpecKeys.Data) is not { } data || request.CensusCommand is not null || request.IsRerun)
        {
            return root;
        }

        var keys = data.Value as SpecNode.Mapping ?? new(data.Place, [data with { Key = CensusKeys.File.Name }]);
        var grid = root[SpecKeys.Grid] ?? new SpecNode.Mapping(data.Place, []);
        if (
            keys.Find(CensusKeys.File.Name) is not { } file
            || !IsSeveral(file.Value)
            || grid is not SpecNode.Mapping axes
        )
        {
            return root;
        }

        if (keys.Find(CensusKeys.Sha256.Name) is { } hash)
        {
            problems.Add(hash.Place, "data.sha256 is for one file; put each file and its hash in a record of the grid");
        }

        var name = CensusKeys.File.Name;
        while (axes.Entries.Any(axis => axis.Key.Equals(name, StringComparison.OrdinalIgnoreCase)))
        {
            name += "_";
        }

        var metadata = (keys[CensusKeys.Metadata.Name] as SpecNode.Scalar)?.Text;
        var axis = new SpecNode.Entry(name, file.Place, new SpecNode.Sequence(file.Place, Files(file.Value, metadata)));
        var reference = file with { Value = new SpecNode.Scalar(file.Place, $"${name}") };
        return root.With(new(SpecKeys.Grid, grid.Place, new SpecNode.Mapping(grid.Place, [axis, .. axes.Entries])))
            .With(data with { Value = keys.With(reference) });
    }

    private static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');

    // Hidden files, and the lock files of Excel, are no one's data.
    private static bool Matches(string pattern, string name) =>
        name is not ['.' or '~', ..] && FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false);

    private bool IsSeveral(SpecNode node) => node is SpecNode.Sequence || IsPattern(node);

    private bool IsPattern(SpecNode node) =>
        node is SpecNode.Scalar { Text: var text }
        && HasWildcard(text)
        && !File.Exists(Path.Combine(_specFolder, text));

    private List<SpecNode> Files(SpecNode written, string? metadata)
    {
        List<SpecNode> files = [];
        foreach (var item in (written as SpecNode.Sequence)?.Items ?? [written])
        {
            files.AddRange(IsPattern(item) ? Matching((SpecNode.Scalar)item, metadata) : [item]);
        }

        return files;
    }

    private IEnumerable<SpecNode> Matching(SpecNode.Scalar pattern, string? metadata)
    {
        var parts = pattern.Text.Replace('\\', '/').Split('/');
        var tally = problems.Tally;
        AwaitWriters(pattern, parts);
        string Full(string path) => Path.GetFullPath(path, _specFolder);
        var paths = Walk(parts)
            .Where(path => File.Exists(Full(path)) && (metadata is null || Full(path) != Full(metadata)));
        var found = paths.Order(StringComparer.Ordinal).ToList();
        if (found.Count == 0 && problems.Tally == tally)
        {
            problems.Add(pattern.Place, $"no file matches {pattern.Described}; patterns are relative to the spec");
        }

        // A stand-in keeps the axis from being empty, which would be a second error.
        return found.Count == 0
            ? [new SpecNode.Scalar(pattern.Place, pattern.Text) { IsFaulty = true }]
            : found.Select(path => new SpecNode.Scalar(pattern.Place, path, isQuoted: true));
    }

    // The paths that exist, each written as the pattern is.
    private List<string> Walk(string[] parts)
    {
        List<string> prefixes = [""];
        foreach (var part in parts)
        {
            IEnumerable<string> Names(string prefix)
            {
                var folder = Path.Combine(_specFolder, prefix);
                var entries = Directory.Exists(folder) ? Directory.EnumerateFileSystemEntries(folder) : [];
                return entries.Select(entry => Path.GetFileName(entry)).Where(name => Matches(part, name));
            }

            prefixes =
            [
                .. prefixes.SelectMany(at => (HasWildcard(part) ? Names(at) : [part]).Select(n => $"{at}{n}/")),
            ];
        }

        return prefixes.ConvertAll(prefix => prefix[..^1]);
    }

    private void AwaitWriters(SpecNode.Scalar pattern, string[] parts)
    {
        var project = request.Project;
        string[] Split(string path) => Path.GetFullPath(path, _specFolder).Split(Path.DirectorySeparatorChar);
        var folders = Split(string.Join('/', parts))[..^1];
        foreach (var writer in project.Sources.Where(each => each != origin && !project.Finished.Contains(each.Name)))
        {
            var own = Split(project.FolderOf(writer));
            if (
                own.Length == folders.Length
                && folders.Zip(own).All(at => at.First == at.Second || Matches(at.First, at.Second))
            )
            {
                problems.Await(new(writer, parts[^1], pattern.Place));
            }
        }
    }
}
