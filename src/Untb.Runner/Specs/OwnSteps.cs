using System.Text.RegularExpressions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Testing;

namespace Untb.Runner.Specs;

/// <summary>Reads the analyses and tests that a spec defines itself, as `NAME: {type: command, …}`.</summary>
internal static partial class OwnSteps
{
    // The runner itself looks for these.
    private static readonly string[] Reserved = [SpecKeys.Data, PowerStep.TableName, CalibrationStep.TableName];

    /// <param name="entry">An entry under `analyses` or `tests`.</param>
    /// <param name="known">The step of its name, if any. A plug-in's may have a key `type` of its own.</param>
    public static bool IsOne(SpecNode.Entry entry, Analysis? known) =>
        (entry.Value as SpecNode.Mapping)?[SpecKeys.Type] is not null
        && known?.Keys.Any(key => key.Name == SpecKeys.Type) != true;

    /// <summary>The step, or null after reporting why there is none.</summary>
    public static Analysis? Read(SpecNode.Entry entry, string section, Registry registry, Problems problems)
    {
        var (name, map) = (entry.Key, (SpecNode.Mapping)entry.Value);
        var path = $"{section}.{SafeText.Shortened(name)}";
        if (!PlainName().IsMatch(name))
        {
            problems.Add(
                entry.Place,
                $"{path} also names a table and its file; start with a letter, and use up to 60 of a-z, 0-9 and _"
            );
            return null;
        }

        if (Reserved.Contains(name))
        {
            problems.Add(entry.Place, $"{path} has a name that untb needs for itself; rename it");
            return null;
        }

        var types = registry.In(section == SpecKeys.Tests ? Section.Test : Section.Analysis).OfType<AnalysisType>();
        var choice = Option.Text(SpecKeys.Type, "", [.. types.Select(each => each.Name)]);
        if (ScalarReader.Read(choice, map[SpecKeys.Type]!, $"{path}.{SpecKeys.Type}", problems) is not string chosen)
        {
            return null;
        }

        var type = types.First(each => each.Name == chosen);
        var options = Options.Empty;
        foreach (var key in type.FixedKeys.Where(key => map[key.Name] is not null))
        {
            if (ScalarReader.Read(key, map[key.Name]!, $"{path}.{key.Name}", problems) is not { } value)
            {
                return null;
            }

            options = options.With(key.Name, value);
        }

        return type.Create(name, options);
    }

    /// <summary>Refuses the name of another step or table of the cell. A name that is unused there is free.</summary>
    public static void CheckNames(Cell cell, AnalysisList list, Problems problems)
    {
        foreach (var own in list.Named.Where(step => step.Type is not null))
        {
            var others = cell.Steps.Select(each => each.Step).Where(step => step != own).ToList();
            var taken = others
                .SelectMany(step => step.Tables.Select(table => table.Name).Append(step.Id))
                .Append(cell.Model?.Metacommunity?.Id);
            if (own.Tables.FirstOrDefault(table => taken.Contains(table.Name)) is { } clash)
            {
                var (_, path, node) = list.EntryOf(own);
                problems.Add(node.Place, $"{path}: this spec already has a step or table '{clash.Name}'; rename it");
            }
        }
    }

    [GeneratedRegex(@"^[a-z][a-z0-9_]{0,59}\z")]
    private static partial Regex PlainName();
}
