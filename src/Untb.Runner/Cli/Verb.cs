using System.CommandLine;

namespace Untb.Runner.Cli;

/// <summary>A command with what it does. The result is the exit code.</summary>
internal sealed class Verb : Command
{
    public Verb(string name, string description, Func<Invocation, int> run, params IEnumerable<Symbol> parts)
        : base(name, description)
    {
        Run = run;
        foreach (var argument in parts.OfType<Argument>())
        {
            Add(argument);
        }

        foreach (var option in parts.OfType<Option>())
        {
            Add(option);
        }

        SetAction(_ => { });
    }

    public Func<Invocation, int> Run { get; }
}
