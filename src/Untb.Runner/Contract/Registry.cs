using System.Reflection;

namespace Untb.Runner.Contract;

/// <summary>Every component that specs may name.</summary>
internal sealed class Registry(IEnumerable<Component> components)
{
    private static readonly Lazy<Registry> LazyBuiltIn = new(() => new(Discover(typeof(Registry).Assembly)));

    public static Registry BuiltIn => LazyBuiltIn.Value;

    public IReadOnlyList<Component> All { get; } =
    [.. components.OrderBy(component => component.Section).ThenBy(c => c.Name, StringComparer.Ordinal)];

    public static IEnumerable<Component> Discover(Assembly assembly) =>
        assembly
            .GetTypes()
            .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(Component)))
            .Where(type => !IsMadeByAType(type))
            .Select(type => (Component)Activator.CreateInstance(type)!);

    /// <summary>A plug-in replaces the built-in step of its name, since it may have had the name first.</summary>
    public Registry With(IEnumerable<Component> added)
    {
        var plugins = added.ToList();
        var kept =
            All.Where(own => own.Section == Section.Targets || !plugins.Exists(plugin => plugin.Id == own.Id));
        var extended = new Registry(kept.Concat(plugins));
        foreach (var (name, count) in extended.All.CountBy(component => component.Id))
        {
            if (count > 1)
            {
                throw new UserException($"--plugin: there is already a step named '{name}'; rename the new one");
            }
        }

        return extended;
    }

    public IEnumerable<Component> In(Section section) => All.Where(component => component.Section == section);

    public T Get<T>(string name)
        where T : Component => All.OfType<T>().First(component => component.Id == name);

    // Our own steps that need a name come from an AnalysisType. A plug-in's class that needs one is a fault.
    private static bool IsMadeByAType(Type type) =>
        type.Assembly == typeof(Registry).Assembly && type.GetConstructor(Type.EmptyTypes) is null;
}
