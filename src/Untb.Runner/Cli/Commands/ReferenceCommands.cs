using System.CommandLine;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Tables;

namespace Untb.Runner.Cli.Commands;

/// <summary>`steps` and `schema`, which come from the same declarations as validation does.</summary>
internal static class ReferenceCommands
{
    private static readonly Argument<string?> Name = new("name")
    {
        Description = "One step to describe in full.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private static readonly System.CommandLine.Option<bool> Markdown = Flags.Switch(
        "--markdown",
        "Prints the whole reference page."
    );

    private static readonly TableSchema Listing = new(
        "steps",
        "",
        [Column.Text("under", ""), Column.Text("name", ""), Column.Text("options", ""), Column.Text("description", "")]
    );

    public static Verb Steps() =>
        new(
            "steps",
            "Lists the models, metacommunities, analyses and tests, with their options.",
            List,
            Name,
            Markdown,
            Flags.Plugin,
            Flags.Format
        );

    public static Verb Schema() =>
        new(
            "schema",
            "Prints the JSON Schema of specs, for editors.",
            invocation =>
            {
                TablePrinter.Print(invocation.Terminal, JsonSchema.Of(invocation.Registry));
                return ExitCodes.Success;
            },
            Flags.Plugin
        );

    private static int List(Invocation invocation)
    {
        var (terminal, all) = (invocation.Terminal, invocation.Registry.All);
        if (invocation.Get(Name) is { } name)
        {
            var named = all.Where(each => each.Name == name || each.Id == name).ToList();
            if (named.Count == 0)
            {
                var hint = Spelling.Hint(name, all.Select(each => each.Name).Distinct());
                throw new UserException($"there is no step '{name}'; {hint}");
            }

            terminal.Print(named.SelectMany(ReferencePage.Describe));
        }
        else if (invocation.Get(Markdown))
        {
            terminal.Print(ReferencePage.Lines(invocation.Registry, App.Commands));
        }
        else if (invocation.Format == TablePrinter.Aligned)
        {
            foreach (var section in all.GroupBy(ReferencePage.Heading))
            {
                terminal.Print(section.Key);
                foreach (var each in section)
                {
                    var keys = string.Join(", ", each.Keys.Select(key => key.Name));
                    terminal.Print(keys.Length == 0 ? $"  {each.Name}" : $"  {each.Name} ({keys})");
                    terminal.Print($"      {each.Description}");
                }
            }

            terminal.Print("`untb steps NAME` describes one step's options and tables.");
        }
        else
        {
            var table = new Table(Listing);
            foreach (var each in all)
            {
                var keys = string.Join(' ', each.Keys.Select(key => key.Name));
                table.Add(ReferencePage.Heading(each), each.Name, keys, each.Description);
            }

            TablePrinter.Print(terminal, invocation.Format, table);
        }

        return ExitCodes.Success;
    }
}
