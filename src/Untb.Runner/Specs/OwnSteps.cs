using System.Text.RegularExpressions;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Steps.Scripts;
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

        var step = type.Create(name, options);
        var reference = map.Scalars.FirstOrDefault(value => Regex.IsMatch(value.Text, Grid.ReferencePattern));
        if (step.Scope == Scope.Run && reference is not null)
        {
            problems.Add(
                reference.Place,
                $"{path} runs once for the whole grid, so it cannot use {reference.Text}; read that column of a table"
            );
        }

        return step;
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

    /// <summary>Refuses a table that a step is to read, if none of the steps before it writes one.</summary>
    public static void CheckTablesRead(List<Cell> cells, AnalysisList list, Binder binder)
    {
        var key = CommandAnalysisType.TablesRead;
        foreach (var (step, options) in cells.Take(1).SelectMany(cell => cell.Analyses))
        {
            if (step.Scope != Scope.Run || options.Find(key) is not { } names)
            {
                continue;
            }

            var earlier = cells.SelectMany(cell => cell.Steps).Select(each => each.Step).Distinct();
            var written = earlier.Where(each => each.Scope != Scope.Run).SelectMany(each => each.PublishedTables);
            var known = written.Select(table => table.Name).ToList();
            if (Overview.For([.. list.All], cells[0].Shape) is not null)
            {
                known.Add(Overview.Name);
            }

            OptionProblem Unknown(string name) =>
                new(key, $"has '{SafeText.Shortened(name)}', which is no earlier table; {Spelling.Hint(name, known)}");
            var (_, path, node) = list.EntryOf(step);
            binder.Report(names.Except(known).Select(Unknown), node, path);
        }
    }

    [GeneratedRegex(@"^[a-z][a-z0-9_]{0,59}\z")]
    private static partial Regex PlainName();
}
