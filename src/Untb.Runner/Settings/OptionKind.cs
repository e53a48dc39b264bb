namespace Untb.Runner.Settings;

/// <summary>How the text in a spec is read for an option.</summary>
internal enum OptionKind
{
    Integer,
    Real,
    Boolean,
    Text,

    /// <summary>Declared keys of its own.</summary>
    Group,

    /// <summary>Any keys, each with text.</summary>
    Map,

    /// <summary>The keys of `data`, read into pooled counts while planning.</summary>
    Census,

    /// <summary>A path, replaced by the file's text while planning.</summary>
    TextFile,

    /// <summary>Paths, replaced while planning by a map from each file's place to its bytes in Base64.</summary>
    Files,
}
