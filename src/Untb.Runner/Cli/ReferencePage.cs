using System.CommandLine;
using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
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
            Section.Analysis => SpecKeys.Analyses,
            Section.Test => SpecKeys.Tests,
            _ => TargetsStep.Key,
        };

    public static IEnumerable<string> Lines(Registry registry, Command root) =>
        [
            "# Reference",
            "",
            "Every key, table and command. `untb steps --markdown` prints this page; [Specs](specs.md) shows how they fit together.",
            "Tables also have leading columns: the grid's axes, then `sample`, `solution` and `replicate` where they apply.",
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
            $"### {component.Name}",
            "",
            component.Description,
            "",
            .. component is MetacommunityType { InlineCensus: not null } ? [] : Keys(component.Keys),
            .. ((component as Step)?.Tables ?? []).SelectMany(
                IEnumerable<string> (table) =>
                    [
                        $"Table `{table.Name}`: {table.Description}",
                        "",
                        .. table.Columns.Select(column => $"- `{column.Name}`: {column.Description}"),
                        "",
                    ]
            ),
        ];

    private static IEnumerable<string> Keys(IReadOnlyList<Key> keys)
    {
        static string Show(object value) => $"`{OptionsJson.Write(value).Replace("\"", "", StringComparison.Ordinal)}`";
        static string Default(Key key) =>
            key.Default is null
                ? key.IsRequired
                    ? "required"
                    : ""
                : Show(key.Default)
                    + (key.DefaultForModels is null ? "" : $"; {Show(key.DefaultForModels)} for a model");
        return keys.Count == 0
            ? []
            :
            [
                "| Key | Takes | Default | Meaning |",
                "| --- | --- | --- | --- |",
                .. keys.Select(key =>
                    $"| `{key.Name}` | {ScalarReader.Describe(key)}{(key.IsList ? "; or a list" : "")} | {Default(key)} | {key.Description} |"
                ),
                "",
            ];
    }

    private static IEnumerable<string> Describe(Command command, string parent) =>
        command.Subcommands.Count > 0
            ? command.Subcommands.SelectMany(inner => Describe(inner, $"{parent} {command.Name}"))
            :
            [
                "",
                $"### {parent} {command.Name} {string.Join(' ', command.Arguments.Select(argument => argument.Name.ToUpperInvariant()))}".TrimEnd(),
                "",
                command.Description!,
                "",
                .. command.Options.Select(flag =>
                    $"- `{$"{flag.Name} {flag.HelpName}".TrimEnd()}`: {flag.Description}"
                ),
            ];
}
