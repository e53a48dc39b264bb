using System.CommandLine;

namespace Untb.Runner.Cli;

/// <summary>A command with what it does. The result is the exit code.</summary>
internal sealed class Verb : Command
{
    public Verb(string name, string description, Func<Invocation, int> run, params IEnumerable<Symbol> parts)
        : base(name, description)
    {
        Run = run;
        parts.OfType<Argument>().ToList().ForEach(Add);
        parts.OfType<Option>().ToList().ForEach(Add);
        SetAction(_ => { });
    }

    public Func<Invocation, int> Run { get; }
}
