using System.Reflection;

namespace Untb.Runner.Contract;

/// <summary>Finds the components of a user's assembly.</summary>
internal static class PluginLoader
{
    public static List<Component> Load(string path)
    {
        List<Component> components;
        try
        {
            // LoadFrom also finds the assembly's own dependencies beside it.
            components = [.. Registry.Discover(Assembly.LoadFrom(path))];
        }
        catch (Exception error) when (IsFaultOfTheFile(error))
        {
            var cause = error.GetBaseException().Message.Split('\n')[0].Trim();
            throw new UserException(
                $"--plugin {path}: cannot load it ({cause}); give the path of a .dll built against untb"
            );
        }

        if (components.Count == 0)
        {
            throw new UserException(
                $"--plugin {path}: it holds no step; derive a class from ModelStep or SampleAnalysis"
            );
        }

        return components;
    }

    private static bool IsFaultOfTheFile(Exception error) =>
        error is IOException or BadImageFormatException or ReflectionTypeLoadException
            or TargetInvocationException or MissingMethodException;
}
