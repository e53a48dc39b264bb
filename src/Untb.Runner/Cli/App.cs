using System.CommandLine;
using System.CommandLine.Parsing;
using Untb.Runner.Cli.Commands;
using Untb.Runner.Settings;
using Untb.Runner.Storage;

namespace Untb.Runner.Cli;

/// <summary>
/// The `untb` command: parses a command line, runs it, and turns every failure into a message and a code.
/// </summary>
internal static class App
{
    public static RootCommand Commands { get; } =
        new("Runs experiments on the neutral theory of biodiversity from YAML specs.")
        {
            RunCommand.Create(),
            PlanCommands.Plan(),
            PlanCommands.Check(),
            ShowCommand.Create(),
            DiffCommand.Create(),
            InspectCommand.Create(),
            CensusCommands.Summary(),
            CensusCommands.Fit(),
            TestCommand.Create(),
            CompareCommand.Create(),
            PowerCommand.Create(),
            InitCommand.Create(),
            ReferenceCommands.Steps(),
            ReferenceCommands.Schema(),
            PackCommand.Create(),
            UnpackCommand.Create(),
            VerifyCommand.Create(),
            CacheCommands.Create(),
            WorkerCommand.Create(),
        };

    public static int Run(IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation)
    {
        try
        {
            var asksForHelp = arguments is [] or ["help", ..];
            var code = Dispatch(asksForHelp ? [.. arguments.Skip(1), "--help"] : arguments, terminal, cancellation);
            terminal.Output.Flush();
            return code;
        }
        catch (Exception error)
        {
            var (code, message) = Explain(error, cancellation);
            terminal.Fail(Environment.GetEnvironmentVariable("UNTB_TRACE") is null ? message : $"{message}\n{error}");
            return code;
        }
    }

    private static (int Code, string Message) Explain(Exception error, CancellationToken cancellation)
    {
        if (cancellation.IsCancellationRequested)
        {
            const string Kept = "Interrupted. Finished steps are kept: the same command goes on from here.";
            return (ExitCodes.Interrupted, Kept);
        }

        var cause = error.GetBaseException();
        switch (cause)
        {
            case UserException or UnauthorizedAccessException or IOException:
                return (ExitCodes.BadInput, error.Message);
            case StorageException:
                return (ExitCodes.StepFailed, error.Message);
            case OutOfMemoryException:
                return (ExitCodes.BadInput, "untb ran out of memory; use a smaller file or grid, or allow it more");
            default:
                var bug = $"internal error ({cause.GetType().Name}: {cause.Message})";
                return (ExitCodes.StepFailed, $"{bug}; please report it, with the output that UNTB_TRACE=1 adds");
        }
    }

    private static int Dispatch(IReadOnlyList<string> arguments, Terminal terminal, CancellationToken cancellation)
    {
        var parsed = Commands.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        RefuseUnknownFlag(parsed);
        var isUnknownCommand = parsed.CommandResult.Command == Commands && parsed.UnmatchedTokens.Count > 0;
        if (parsed.Errors.Count > 0 || isUnknownCommand)
        {
            throw new UserException(UsageError(parsed));
        }

        return parsed.CommandResult.Command is Verb verb && parsed.Action == verb.Action
            ? verb.Run(new Invocation(parsed, terminal, cancellation))
            : parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Errors });
    }

    // The parser would take it for a file name.
    private static void RefuseUnknownFlag(ParseResult parsed)
    {
        var arguments = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(result => result.Tokens);
        var loose = arguments.Select(token => token.Value).Concat(parsed.UnmatchedTokens);
        var flag = loose.FirstOrDefault(word => word is ['-', _, ..] && !Path.Exists(word));
        if (flag is not null)
        {
            var known = parsed.CommandResult.Command.Options.Select(option => option.Name);
            throw new UserException($"unknown flag '{flag}'; {Spelling.Hint(flag.Split('=')[0], known)}");
        }
    }

    private static string UsageError(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var names = command.Subcommands.Where(each => !each.Hidden).Select(each => each.Name).ToList();
        if (parsed.UnmatchedTokens is [var word, ..] && names.Count > 0)
        {
            return $"unknown command '{word}'; {Spelling.Hint(word, names)}";
        }

        var errors = parsed.Errors.Select(error => error.Message.Replace("\n\t", " ", StringComparison.Ordinal));
        return $"{string.Join('\n', errors)}\nAdd --help to see how {command.Name} is used.";
    }
}
