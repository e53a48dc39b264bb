using System.CommandLine;
using Untb.Runner.Comparing;

namespace Untb.Runner.Cli.Commands;

internal static class DiffCommand
{
    private const string Text = "text",
        Markdown = "markdown";

    public static readonly Option<bool> FailOnChange = Flags.Switch(
        "--fail-on-change",
        "Exits with 1 if a result has changed by more than Monte Carlo error."
    );

    private static readonly Argument<string> Old = new("old")
    {
        Description = "An archive, or a folder with the results of one spec or of several.",
    };
    private static readonly Argument<string> New = new("new") { Description = "The same, for the newer results." };

    private static readonly Option<string> Format = Flags
        .Text("--format", "FORM", "text, markdown, or json, which has every difference with every digit.", Text)
        .AcceptOnlyFromAmong(Text, Markdown, TablePrinter.Json);

    public static Verb Create() =>
        new(
            "diff",
            "Says what changed between two sets of results, and what is only Monte Carlo error.",
            Run,
            [Old, New, Format, FailOnChange]
        );

    private static int Run(Invocation invocation)
    {
        var comparison = Comparison.Between(invocation.Get(Old), invocation.Get(New));
        switch (invocation.Get(Format))
        {
            case TablePrinter.Json:
                TablePrinter.Print(invocation.Terminal, DiffPrinter.ToJson(comparison));
                break;
            case Markdown:
                DiffPrinter.PrintMarkdown(invocation.Terminal, comparison);
                break;
            default:
                DiffPrinter.PrintText(invocation.Terminal, comparison);
                break;
        }

        return invocation.Get(FailOnChange) && comparison.HasChanged ? ExitCodes.CheckFailed : ExitCodes.Success;
    }
}
