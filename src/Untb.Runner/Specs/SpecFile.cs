namespace Untb.Runner.Specs;

/// <summary>A census or script that a spec names.</summary>
/// <param name="fullPath">Where it was found.</param>
/// <param name="source">For data that may not be passed on, the spec's note on how to get it.</param>
internal sealed class SpecFile(string fullPath, string? source)
{
    public string FullPath => fullPath;

    public string? Source => source;

    public string Name => Path.GetFileName(FullPath);

    public string Sha256 => field ??= Hashes.OfFile(FullPath);
}
