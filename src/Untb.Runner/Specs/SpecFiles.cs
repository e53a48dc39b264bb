using System.Text;
using System.Text.Unicode;
using Untb.Runner.Censuses;
using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>Finds and reads the files that one spec names, each once.</summary>
internal sealed class SpecFiles(string specFolder, SpecRequest request, Problems problems)
{
    private readonly Dictionary<(SpecNode.Scalar, string), LoadedCensus?> _censuses = [];
    private readonly Dictionary<SpecNode.Scalar, string?> _texts = [];
    private readonly Dictionary<SpecNode.Scalar, SpecFile> _found = [];
    private readonly Dictionary<SpecNode.Scalar, string?> _encoded = [];
    private readonly Dictionary<SpecNode.Mapping, SpecNode.Mapping> _rewritten = [];

    /// <summary>The file behind each path in the spec.</summary>
    public IReadOnlyDictionary<SpecNode.Scalar, SpecFile> Found => _found;

    /// <summary>The maps whose paths a resolved spec must write in another form.</summary>
    public IReadOnlyDictionary<SpecNode.Mapping, SpecNode.Mapping> Rewritten => _rewritten;

    public IEnumerable<LoadedCensus> Censuses => _censuses.Values.OfType<LoadedCensus>();

    public static string ReadSmallText(string path, string shownPath) =>
        new FileInfo(path).Length > Limits.SpecBytes
            ? throw new UserException(
                $"{shownPath}: the file is past the limit of {Limits.SpecBytes >> 20} MB for a spec or script"
            )
            : TextDecoding.Decode(File.ReadAllBytes(path), shownPath);

    public LoadedCensus? ReadCensus(SpecNode.Scalar path, SpecNode.Scalar? metadata, Options options, string specKey)
    {
        var key = (path, options.ToString());
        if (!_censuses.TryGetValue(key, out var loaded))
        {
            var otherKey = specKey == SpecKeys.Data ? null : specKey;
            loaded = _censuses[key] = Load(path, metadata, options, otherKey);
        }
        else if (loaded is null)
        {
            problems.Repeat();
        }

        return loaded;
    }

    // Line ends are evened out, so that a checkout on Windows has the same cache keys.
    public string? ReadText(SpecNode.Scalar path)
    {
        static string Read(SpecFile file, string shown) => ReadSmallText(file.FullPath, shown).ReplaceLineEndings("\n");
        if (!_texts.TryGetValue(path, out var text) || text is null)
        {
            text = _texts[path] = Attempt(path, sha256: null, source: null, Read);
        }

        return text;
    }

    /// <summary>The bytes of a small file of any kind. If it is text, its line ends are evened out too.</summary>
    public string? ReadBase64(SpecNode.Scalar path)
    {
        if (!_encoded.TryGetValue(path, out var text) || text is null)
        {
            text = _encoded[path] = Attempt(path, sha256: null, source: null, Encode);
        }

        return text;
    }

    public void Rewrite(SpecNode.Mapping written, SpecNode.Mapping explicitly) => _rewritten[written] = explicitly;

    private static string Encode(SpecFile file, string shown)
    {
        if (new FileInfo(file.FullPath).Length > Limits.SpecBytes)
        {
            throw new UserException($"{shown}: the file is past the limit of {Limits.SpecBytes >> 20} MB for depends");
        }

        var bytes = File.ReadAllBytes(file.FullPath);
        if (Utf8.IsValid(bytes) && !bytes.Contains((byte)0))
        {
            bytes = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(bytes).Replace("\r\n", "\n"));
        }

        return Convert.ToBase64String(bytes);
    }

    // A text file exported on Windows differs from the same export elsewhere only in its line ends.
    private static bool HasHash(string path, string sha256) =>
        sha256.Equals(Hashes.OfFile(path), StringComparison.OrdinalIgnoreCase)
        || Hashes.OfBothLineEnds(path).Contains(sha256, StringComparer.OrdinalIgnoreCase);

    private LoadedCensus? Load(SpecNode.Scalar path, SpecNode.Scalar? metadataPath, Options options, string? otherKey)
    {
        var (sha256, source) = (options.Find(CensusKeys.Sha256), options.Find(CensusKeys.Source));

        // The metadata of a census that may not be passed on is withheld with it.
        Metadata ReadMetadata(SpecFile file, string shown) => new(file.FullPath, shown, options);
        var withheld = sha256 is null ? null : source;
        var metadata = metadataPath is null ? null : Attempt(metadataPath, null, withheld, ReadMetadata, withheld);
        if (metadataPath is not null && metadata is null)
        {
            return null;
        }

        var grouping = new Grouping(options, metadata);
        LoadedCensus Read(SpecFile file, string shown)
        {
            var census = CensusReader.Read(file.FullPath, shown, grouping.ForReader, request.CensusCommand, otherKey);
            var groups = grouping.Split(census);
            return grouping.Chosen(groups, shown) is { } only
                ? new LoadedCensus(file, options, grouping.Describe(only))
                : new LoadedCensus(file, options, grouping.Describe(census, groups))
                {
                    Groups = groups,
                    WithinSites = grouping.WithinSites(census),
                };
        }

        return Attempt(path, sha256, source, Read, withheld);
    }

    private T? Attempt<T>(
        SpecNode.Scalar path,
        string? sha256,
        string? source,
        Func<SpecFile, string, T> read,
        string? withheld = null
    )
        where T : class
    {
        try
        {
            if (path.IsFaulty)
            {
                problems.Repeat();
                return null;
            }

            if (Locate(path, sha256, source) is not { } found)
            {
                return null;
            }

            var file = new SpecFile(Path.GetFullPath(found), withheld);
            var earlier = _found.Values.FirstOrDefault(other => other.FullPath == file.FullPath);
            _found[path] = file;
            var content = read(file, Paths.Shown(found));
            if (file.WasTouched || (earlier is not null && earlier.Sha256 != file.Sha256))
            {
                problems.Add(
                    path.Place,
                    $"{path.Described} changed while it was being read; run again once it is saved"
                );
                return null;
            }

            return content;
        }
        catch (UserException error)
        {
            problems.Add(new Place(""), error.Message);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            problems.Add(path.Place, $"cannot read {path.Described}: {error.Message}");
        }

        return null;
    }

    private string? Locate(SpecNode.Scalar path, string? sha256, string? source)
    {
        var written = AsOnDisk(path.Text.Replace('\\', '/'));
        var beside = path.Place.IsCommandLine && File.Exists(written) ? written : Path.Combine(specFolder, written);
        if (request.Project.WriterOf(beside) is { } writer)
        {
            return LocateResult(path, writer, Path.GetFileName(beside), sha256);
        }

        if (request is { IsRerun: false, CensusCommand: null } && sha256 is null && Project.IsResult(beside))
        {
            problems.Warn(
                path.Place,
                $"{path.Described} is another spec's result, which this command does not bring up to date; "
                    + "to run both in order, name both specs or their folder"
            );
        }

        var isAllowed = !request.IsConfined || Paths.IsInside(beside, specFolder);
        var named = InDataFolders(written).Prepend(isAllowed ? beside : "").Where(File.Exists).ToList();
        var match = sha256 is null ? named.FirstOrDefault() : FindByHash(sha256, named);
        if (match is not null)
        {
            return match;
        }

        var howToGet = source is null ? "" : $" To get it: {source.Trim()}";
        if (named.Count > 0)
        {
            problems.Add(
                path.Place,
                $"{Paths.Shown(named[0])} has SHA-256 {Hashes.OfFile(named[0])}, but the spec names {sha256}; "
                    + $"use the right file, or update sha256.{howToGet}"
            );
        }
        else if (source is not null)
        {
            problems.AddMissingData(
                path.Place,
                $"{path.Described} is not shipped with the spec; put it in a folder and pass --data FOLDER.{howToGet}"
            );
        }
        else
        {
            ReportAbsent(path, beside);
        }

        return null;
    }

    // A table of another spec of this command, which is read only once that has run.
    private string? LocateResult(SpecNode.Scalar path, SpecSource writer, string name, string? sha256)
    {
        var folder = request.Project.FolderOf(writer);
        var file = Path.Combine(folder, name);
        if (!request.Project.Finished.Contains(writer.Name))
        {
            problems.Await(new(writer, name, path.Place));
        }
        else if (!File.Exists(file))
        {
            var tables = Directory.EnumerateFiles(folder, "*.parquet").Select(each => Path.GetFileName(each)).Order();
            var hint = File.Exists(Path.ChangeExtension(file, "parquet"))
                ? "read the .parquet file, or pass --csv"
                : Spelling.Hint(name, tables);
            problems.Add(path.Place, $"{writer.Name} wrote no {name}; {hint}");
        }
        else if (sha256 is not null && !HasHash(file, sha256))
        {
            var hash = Hashes.OfFile(file);
            problems.Add(path.Place, $"{writer.Name} now writes another {name}; update sha256 to {hash}");
        }
        else
        {
            return file;
        }

        return null;
    }

    private IEnumerable<string> InDataFolders(string path) =>
        request.DataFolders.Select(folder => Path.Combine(folder, Path.GetFileName(path)));

    // A name that was pasted may have a no-break space where the file has a plain one.
    private string AsOnDisk(string written)
    {
        bool IsThere(string name) => InDataFolders(name).Prepend(Path.Combine(specFolder, name)).Any(File.Exists);

        var plain = written.Replace('\u00A0', ' ');
        return plain != written && !IsThere(written) && IsThere(plain) ? plain : written;
    }

    private string? FindByHash(string sha256, List<string> named)
    {
        var others = request.DataFolders.SelectMany(Directory.EnumerateFiles);
        var candidates = named.Concat(others.Where(file => new FileInfo(file).Length > 0));
        return candidates.FirstOrDefault(file => HasHash(file, sha256));
    }

    private void ReportAbsent(SpecNode.Scalar path, string expected)
    {
        var cause = Directory.Exists(expected)
            ? $"{path.Described} is a folder; name a file in it"
            : $"there is no file {Paths.Shown(expected)}";
        var wayOut = path.Place.IsCommandLine
            ? "check the path"
            : "paths are relative to the spec, and --data FOLDER adds a place to look";
        var stem = Path.GetFileName(Path.GetDirectoryName(Path.GetFullPath(expected)));
        if (request.Project.Sources.FirstOrDefault(each => Path.GetFileName(each.Name) == stem) is { } writer)
        {
            var results = Paths.Relative(specFolder, request.Project.FolderOf(writer));
            wayOut = $"the tables of {writer.Name} go to {results}";
        }

        problems.Add(path.Place, $"{cause}; {wayOut}");
    }
}
