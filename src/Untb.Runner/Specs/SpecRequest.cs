using Untb.Runner.Contract;

namespace Untb.Runner.Specs;

/// <summary>What the command line adds to every spec that it names.</summary>
internal sealed record SpecRequest
{
    public Registry Registry { get; init; } = Registry.BuiltIn;

    public string? Profile { get; init; }

    public IReadOnlyList<string> Sets { get; init; } = [];

    /// <summary>Other places to look for data files.</summary>
    public IReadOnlyList<string> DataFolders { get; init; } = [];

    /// <summary>The specs whose tables it may read.</summary>
    public Project Project { get; init; } = Project.None;

    /// <summary>Whether files must lie in the spec's own folder, as those of an archive from elsewhere must.</summary>
    public bool IsConfined { get; init; }

    /// <summary>Whether it is a stored run's resolved spec, which must be given the files that it had then.</summary>
    public bool IsRerun { get; init; }

    /// <summary>Whether a spec that could run, but only to no purpose, is refused rather than warned of.</summary>
    public bool IsStrict { get; init; }

    /// <summary>
    /// The command that a doubtful census is offered again with, less its file and the flags that read it.
    /// </summary>
    public IReadOnlyList<string>? CensusCommand { get; init; }

    /// <summary>Tells runs of one spec apart.</summary>
    public string Variant =>
        string.Join(' ', Sets.Select(set => $"--set {set}").Prepend(Profile is null ? "" : $"--profile {Profile}"))
            .Trim();
}
