using System.Text;

namespace Untb.Runner.Storage;

/// <summary>
/// Replaces one run's files with another's, all or none. The new ones are finished in a staging folder first; then all
/// the old are moved aside before any new one comes, so two runs never mix. Other people's files are left alone.
/// </summary>
internal sealed class ResultsFolder : IDisposable
{
    // Lists our files, also while the manifest is away. It is the lock too.
    private const string LedgerName = ".untb-files",
        StagingName = ".untb-staging",
        AsideName = ".untb-previous",
        OriginMark = "# from ";

    private readonly string _folder;
    private readonly FileStream _ledger;

    public ResultsFolder(string folder, CancellationToken cancellation)
    {
        _folder = folder;
        Directory.CreateDirectory(folder);
        _ledger = FileLock.Open(Path.Combine(folder, LedgerName), cancellation);
        Remove(Staging);
        Directory.CreateDirectory(Staging);
    }

    public string Staging => Path.Combine(_folder, StagingName);

    /// <summary>The files staged so far, by their paths in the folder.</summary>
    public List<string> Staged() =>
        [
            .. Directory
                .EnumerateFiles(Staging, "*", SearchOption.AllDirectories)
                .Select(path => Paths.Relative(Staging, path))
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>
    /// The results that a commit would replace, if they are of another spec file or came in since this run began.
    /// </summary>
    public Manifest? Rival(string specPath, DateTime began)
    {
        if (Manifest.Read(_folder, Paths.Shown(_folder)) is not { } manifest || !File.Exists(In(Manifest.SpecName)))
        {
            return null;
        }

        var origin = ReadLedger().Find(line => line.StartsWith(OriginMark, StringComparison.Ordinal));
        var isOthers =
            (origin ?? Origin(specPath)) != Origin(specPath) || File.GetLastWriteTimeUtc(In(Manifest.FileName)) > began;
        var isSame =
            File.ReadAllText(In(Manifest.SpecName)) == File.ReadAllText(Path.Combine(Staging, Manifest.SpecName));
        return isOthers && !isSame ? manifest : null;
    }

    public void Commit(string specPath)
    {
        var old = ReadLedger()
            .Concat(Manifest.Read(_folder, Paths.Shown(_folder))?.Files ?? [])
            .Where(name => Paths.IsInside(In(name), _folder))
            .ToHashSet();
        var staged = Staged();
        if (staged.Find(name => !old.Contains(name) && Path.Exists(In(name))) is { } foreign)
        {
            throw new UserException(
                $"{Paths.Shown(In(foreign))} was not written by untb, and is in the way; "
                    + "move it, or choose another --out"
            );
        }

        _ledger.Write(Encoding.UTF8.GetBytes($"\n{string.Join('\n', staged)}\n"));
        _ledger.Flush();

        // The manifest goes first and comes last, so a folder that has one is whole.
        var leaving = old.Where(name => File.Exists(In(name))).OrderBy(name => name != Manifest.FileName);
        var coming = staged.OrderBy(name => name == Manifest.FileName);
        MoveAll([
            .. leaving.Select(name => (In(name), Path.Combine(In(AsideName), name))),
            .. coming.Select(name => (Path.Combine(Staging, name), In(name))),
        ]);
        _ledger.Position = 0;
        _ledger.Write(Encoding.UTF8.GetBytes($"{Origin(specPath)}\n{string.Join('\n', staged)}\n"));
        _ledger.SetLength(_ledger.Position);
        Remove(In(AsideName));
    }

    public void Dispose()
    {
        Remove(Staging);
        _ledger.Dispose();
    }

    // Each move is undone if a later one fails.
    private static void MoveAll(List<(string From, string To)> moves)
    {
        var done = 0;
        try
        {
            for (; done < moves.Count; done++)
            {
                Directory.CreateDirectory(Path.GetDirectoryName(moves[done].To)!);
                File.Move(moves[done].From, moves[done].To, overwrite: true);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            foreach (var (from, to) in moves.Take(done).Reverse())
            {
                File.Move(to, from, overwrite: true);
            }

            throw new StorageException(
                "cannot replace the results, "
                    + $"since {Paths.Shown(moves[done].From)} cannot be moved ({error.Message.TrimEnd('.')}). "
                    + "Close any program that has it open, or choose another --out; "
                    + "finished steps and earlier results are kept."
            );
        }
    }

    private List<string> ReadLedger()
    {
        _ledger.Position = 0;
        using var reader = new StreamReader(_ledger, leaveOpen: true);
        return [.. reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries)];
    }

    private string In(string name) => Path.Combine(_folder, name);

    private string Origin(string specPath) => OriginMark + Hashes.OfText(Paths.Relative(_folder, specPath));

    private static void Remove(string folder)
    {
        if (Directory.Exists(folder))
        {
            Directory.Delete(folder, recursive: true);
        }
    }
}
