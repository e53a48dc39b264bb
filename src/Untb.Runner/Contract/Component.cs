using Untb.Runner.Settings;

namespace Untb.Runner.Contract;

/// <summary>
/// Something that a spec can name. Deriving a class with a parameterless constructor is its whole registration.
/// </summary>
public abstract class Component
{
    private protected Component() { }

    /// <summary>The name in specs, in snake_case.</summary>
    public abstract string Name { get; }

    /// <summary>What it does, in a sentence or two.</summary>
    public abstract string Description { get; }

    /// <summary>Raise it whenever the same options would give other results: it is part of every cache key.</summary>
    public abstract int Version { get; }

    /// <summary>The keys that it takes.</summary>
    public virtual IReadOnlyList<Option> Keys => [];

    /// <summary>
    /// Whether it runs a program or script that the spec names. Such a spec runs only with `--allow-commands`.
    /// </summary>
    public virtual bool RunsCommands => false;

    internal abstract Section Section { get; }

    /// <summary>Its name in cache keys, manifests and messages, which no other component has.</summary>
    internal virtual string Id => Name;

    internal bool IsPlugin => GetType().Assembly != typeof(Component).Assembly;

    /// <summary>Whether it is the user's own: a plug-in, or a step that the spec names and defines.</summary>
    internal bool IsUsers => IsPlugin || this is Analysis { Type: not null };

    /// <summary>The version, and for a plug-in also its build, so that editing one never gives stale results.</summary>
    internal string Revision => IsPlugin ? $"{Version}+{GetType().Module.ModuleVersionId:n}" : Version.ToString();

    /// <summary>
    /// What was done, as one sentence of a paper's methods without its full stop, citing <see cref="Literature"/>. The
    /// report adds the options. With none, it quotes the description.
    /// </summary>
    internal virtual string? MethodsSentence(Results results) => null;

    /// <summary>Whether a key plays no part beside the other options, so that the methods leave it out.</summary>
    internal virtual bool Ignores(Option key, Options options) => false;

    /// <summary>Finds what is wrong with a combination of values, before anything is computed.</summary>
    public virtual IEnumerable<OptionProblem> Check(Options options) => [];
}
