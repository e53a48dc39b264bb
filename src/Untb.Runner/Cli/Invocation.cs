using System.CommandLine;
using Serilog;
using Serilog.Events;
using Untb.Runner.Contract;
using Untb.Runner.Running;
using Untb.Runner.Specs;

namespace Untb.Runner.Cli;

/// <summary>One parsed command line, with the terminal that it runs on.</summary>
internal sealed record Invocation(ParseResult Parsed, Terminal Terminal, CancellationToken Cancellation)
{
    public string Format => Get(Flags.Format)!;

    public IReadOnlyList<string> Plugins => [.. (Get(Flags.Plugin) ?? []).Select(Path.GetFullPath).Distinct()];

    public Registry Registry =>
        field ??= Plugins.Count == 0 ? Registry.BuiltIn : Registry.BuiltIn.With(Plugins.SelectMany(PluginLoader.Load));

    public SpecRequest Request =>
        new()
        {
            Registry = Registry,
            Profile = Get(Flags.Profile),
            Sets = Get(Flags.Set) ?? [],
            DataFolders = Get(Flags.Data) ?? [],
            Project = Project.None with { Output = Get(Flags.Out) ?? Project.DefaultOutput },
        };

    // Each shard would remove what the others had just computed.
    public IReadOnlyList<string> Forced =>
        Get(Flags.Force) is [_, ..] && Get(Flags.Shard) is not null
            ? throw new UserException("--force cannot go with --shard; give the shards an empty --cache instead")
            : Get(Flags.Force) ?? [];

    public int Jobs => Get(Flags.Jobs) ?? Environment.ProcessorCount;

    /// <summary>A log that goes to the terminal.</summary>
    public ILogger Log =>
        field ??= new LoggerConfiguration()
            .MinimumLevel.Is(Get(Flags.Verbose) ? LogEventLevel.Debug : LogEventLevel.Information)
            .WriteTo.Sink(Terminal)
            .CreateLogger();

    public Pipeline Pipeline =>
        new()
        {
            Registry = Registry,
            Jobs = Jobs,
            AllowsCommands = Get(Flags.AllowCommands),
            Forced = Forced,
            Log = Log,
            ShowProgress = tally => new Progress(Terminal, tally),
            Cancellation = Cancellation,
        };

    public T? Get<T>(Option<T> option) =>
        Parsed.CommandResult.Command.Options.Contains(option) ? Parsed.GetValue(option) : default;

    public T Get<T>(Argument<T> argument) => Parsed.GetValue(argument)!;
}
