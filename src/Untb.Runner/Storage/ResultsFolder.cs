using System.Text;

namespace Untb.Runner.Storage;

/// <summary>
/// Replaces one run's files with another's. The new ones are finished in a staging folder first; then all the old go
/// before any new one comes, so two runs never mix. Other people's files are left alone.
/// </summary>
internal sealed class ResultsFolder : IDisposable
{
    // Lists our files, also while the manifest is away. It is the lock too, which the system drops if we die.
    private const string LedgerName = ".untb-files",
        StagingName = ".untb-staging";

    private readonly string _folder;
    private readonly FileStream _ledger;

    public ResultsFolder(string folder, CancellationToken cancellation)
    {
        _folder = folder;
        Directory.CreateDirectory(folder);
        _ledger = Lock(Path.Combine(folder, LedgerName), cancellation);
        RemoveStaging();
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

    public void Commit()
    {
        using var reader = new StreamReader(_ledger, leaveOpen: true);
        var old = reader
            .ReadToEnd()
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Concat(Manifest.Read(_folder, Paths.Shown(_folder))?.Files ?? [])
            .Where(name => Paths.IsInside(In(name), _folder))
            .ToHashSet();
        var staged = Staged();
        if (staged.Find(name => !old.Contains(name) && Path.Exists(In(name))) is { } foreign)
        {
            throw new UserException(
                $"{Paths.Shown(In(foreign))} was not written by untb, and is in the way; move it, or choose another --out"
            );
        }

        _ledger.Write(Encoding.UTF8.GetBytes($"\n{string.Join('\n', staged)}\n"));
        _ledger.Flush();
        staged.ForEach(name => Directory.CreateDirectory(Path.GetDirectoryName(In(name))!));

        // The manifest goes first and comes last, so a folder that has one is whole.
        old.OrderBy(name => name != Manifest.FileName).Select(In).Where(File.Exists).ToList().ForEach(File.Delete);
        staged
            .OrderBy(name => name == Manifest.FileName)
            .ToList()
            .ForEach(name => File.Move(Path.Combine(Staging, name), In(name)));
        _ledger.Position = 0;
        _ledger.Write(Encoding.UTF8.GetBytes($"{string.Join('\n', staged)}\n"));
        _ledger.SetLength(_ledger.Position);
    }

    public void Dispose()
    {
        RemoveStaging();
        _ledger.Dispose();
    }

    private static FileStream Lock(string path, CancellationToken cancellation)
    {
        // EWOULDBLOCK on Linux and on macOS, and Windows' sharing violation.
        static bool IsHeld(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
            }
            catch (IOException error) when (IsHeld(error))
            {
                cancellation.WaitHandle.WaitOne(50);
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    private string In(string name) => Path.Combine(_folder, name);

    private void RemoveStaging()
    {
        if (Directory.Exists(Staging))
        {
            Directory.Delete(Staging, recursive: true);
        }
    }
}
