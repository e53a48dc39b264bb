using System.CommandLine;
using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Tables;
using Key = Untb.Runner.Settings.Option;

namespace Untb.Runner.Cli;

/// <summary>The Markdown of docs/reference.md, from the declarations of keys, tables and commands.</summary>
internal static class ReferencePage
{
    public static string Heading(Component component) =>
        component.Section switch
        {
            Section.Model => "model.type",
            Section.Metacommunity => "metacommunity.type",
            Section.Prepare => Preparation.Key,
            Section.Analysis => SpecKeys.Analyses,
            Section.Test => SpecKeys.Tests,
            _ => TargetsStep.Key,
        };

    public static IEnumerable<string> Lines(Registry registry, Command root) =>
        [
            "# Reference",
            "",
            "Every key, table and command. `untb steps --markdown` prints this page; "
                + "[Specs](specs.md) shows how they fit together.",
            "Tables also have leading columns: "
                + "the grid's axes, then `solution`, `replicate`, `draw` and `sample` where they apply.",
            "",
            "## Top of a spec",
            "",
            .. Keys(SpecKeys.Values),
            "## A range",
            "",
            .. Keys(RangeReader.Keys),
            "## data",
            "",
            .. Keys(CensusKeys.All),
            .. registry
                .All.GroupBy(Heading)
                .SelectMany(section => section.SelectMany(Describe).Prepend("").Prepend($"## {section.Key}")),
            "## tables",
            "",
            $"{SpecKeys.TablesDescription} See [Derived tables](tables.md#derived-tables).",
            "",
            "## plots",
            "",
            .. Keys(PlotKeys.All),
            "## expect",
            "",
            .. Keys(ExpectationKeys.All),
            "## Commands",
            .. root.Subcommands.Where(command => !command.Hidden).SelectMany(command => Describe(command, "untb")),
        ];

    public static IEnumerable<string> Describe(Component component) =>
        [
            $"### {component.Id}",
            "",
            component.Description,
            "",
            .. component is MetacommunityType { InlineCensus: not null } ? [] : Keys(component.Keys),
            .. ((component as Step)?.PublishedTables ?? []).SelectMany(
                IEnumerable<string> (table) =>
                    [
                        $"Table `{table.Name}`: {table.Description}",
                        "",
                        .. table.Columns.Select(column => $"- `{Naming.Plain(column.Name)}`: {column.Description}"),
                        "",
                    ]
            ),
        ];

    private static List<string> Keys(IReadOnlyList<Key> keys)
    {
        static string Takes(Key key) => ScalarReader.Describe(key) + (key.IsList ? "; or a list" : "");

        var rows = keys.Select(key => $"| `{key.Name}` | {Takes(key)} | {DefaultOf(key)} | {key.Description} |");
        return keys.Count == 0 ? [] : ["| Key | Takes | Default | Meaning |", "| --- | --- | --- | --- |", .. rows, ""];
    }

    private static string DefaultOf(Key key)
    {
        static string Show(object value) => $"`{OptionsJson.Write(value).Replace("\"", "", StringComparison.Ordinal)}`";

        if (key.Default is null)
        {
            return key.IsRequired ? "required" : "";
        }

        return Show(key.Default) + (key.DefaultForModels is null ? "" : $"; {Show(key.DefaultForModels)} for a model");
    }

    private static List<string> Describe(Command command, string parent)
    {
        var name = $"{parent} {command.Name}";
        if (command.Subcommands.Count > 0)
        {
            return [.. command.Subcommands.SelectMany(inner => Describe(inner, name))];
        }

        var arguments = command.Arguments.Select(argument => argument.Name.ToUpperInvariant());
        var flags = command.Options.Select(flag => $"- `{$"{flag.Name} {flag.HelpName}".Trim()}`: {flag.Description}");
        return ["", $"### {string.Join(' ', arguments.Prepend(name))}", "", command.Description!, "", .. flags];
    }
}
