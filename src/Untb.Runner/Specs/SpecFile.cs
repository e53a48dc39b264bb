namespace Untb.Runner.Specs;

/// <summary>A census or script that a spec names, as it was when it was read.</summary>
/// <param name="fullPath">Where it was found.</param>
/// <param name="source">For data that may not be passed on, the spec's note on how to get it.</param>
internal sealed class SpecFile(string fullPath, string? source)
{
    // Taken before the hash, and so before the file is read.
    private readonly (long, DateTime) _stamp = StampOf(fullPath);

    public string FullPath => fullPath;

    public string? Source => source;

    public string Name => Path.GetFileName(FullPath);

    /// <summary>That of the bytes that were read, whatever becomes of the file during a run.</summary>
    public string Sha256 { get; } = Hashes.OfFile(fullPath);

    /// <summary>Whether the file has been written to since it was hashed.</summary>
    public bool WasTouched => StampOf(fullPath) != _stamp;

    /// <summary>Whether it now has other bytes, or is gone.</summary>
    public bool HasChanged => !File.Exists(fullPath) || Hashes.OfFile(fullPath) != Sha256;

    private static (long, DateTime) StampOf(string path) =>
        new FileInfo(path) is { Exists: true } file ? (file.Length, file.LastWriteTimeUtc) : default;
}
