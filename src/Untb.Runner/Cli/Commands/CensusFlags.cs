using System.CommandLine;
using System.CommandLine.Parsing;
using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Specs;
using Untb.Runner.Steps.Testing;
using Untb.Runner.Steps.Time;
using Untb.Runner.Tables;
using Flag = System.CommandLine.Option;
using Key = Untb.Runner.Settings.Option;
using TextFlag = System.CommandLine.Option<string>;

namespace Untb.Runner.Cli.Commands;

/// <summary>The arguments of the commands that take a census, and the pieces of a spec that they stand for.</summary>
internal static class CensusFlags
{
    public static readonly Argument<string> File = new("file") { Description = "A census file." };

    public static readonly TextFlag Bootstrap = Flags.Text(
        "--bootstrap",
        "N",
        "The neutral replicates in each test. By default 1000, and for a simulated community 10/alpha or at least 200."
    );

    public static readonly TextFlag Alpha = Flags.Text("--alpha", "LEVEL", "The level of each test; 0.05 by default.");

    public static readonly TextFlag Seed = Flags.Text("--seed", "N", "Fixes every random number; 1 by default.");

    public static readonly System.CommandLine.Option<string[]> Tests = Flags.Many(
        "--tests",
        "LIST",
        "The tests to run, with commas; by default neutrality and dominance, and with --time fluctuation."
    );

    private static readonly Dictionary<Key, Flag> DataFlags = CensusKeys
        .All.Except([CensusKeys.File])
        .ToDictionary(key => key, FlagFor);

    public static Symbol[] Shared => [File, Flags.Format, Flags.Jobs, .. DataFlags.Values];

    public static Symbol[] ForTests => [Tests, Bootstrap, Alpha, Seed, Flags.Plugin];

    public static bool HasTime(Invocation invocation) =>
        invocation.Parsed.GetResult(DataFlags[CensusKeys.Time]) is not null;

    /// <summary>The names of the tests to run, in the order given.</summary>
    public static List<string> TestNames(Invocation invocation)
    {
        var lists = invocation.Get(Tests) ?? [];
        var given = lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries)).Distinct().ToList();
        string[] ofChange = HasTime(invocation) ? [FluctuationStep.TableName] : [];
        var names = given.Count > 0 ? given : [.. ofChange, NeutralityStep.TableName, DominanceStep.TableName];
        var tests = invocation.Registry.All.OfType<Analysis>().Where(step => step.Test is not null);
        var known = tests.Select(test => test.Name).ToList();
        if (names.Except(known).FirstOrDefault() is { } unknown)
        {
            throw new UserException($"{Tests.Name}: there is no test '{unknown}'; {Spelling.Hint(unknown, known)}");
        }

        return names;
    }

    /// <summary>The options of the tests of neutrality that were given.</summary>
    public static List<SpecNode.Entry> TestOptions(Invocation invocation) => [.. Given(invocation, Bootstrap, Alpha)];

    /// <summary>A key with its text, as if written in a spec. An error in it is reported at the flag.</summary>
    public static SpecNode.Entry Entry(string key, string text, string flag = "") =>
        new(key, new(flag), new SpecNode.Scalar(new(flag), text, isQuoted: true));

    /// <summary>Each of these flags that was given, under its own name.</summary>
    public static IEnumerable<SpecNode.Entry> Given(Invocation invocation, params TextFlag[] flags) =>
        flags
            .Where(flag => invocation.Get(flag) is not null)
            .Select(flag => Entry(flag.Name[2..].Replace('-', '_'), invocation.Get(flag)!, flag.Name));

    /// <summary>The keys of `data` that were given as flags, and `group` if one is to be taken.</summary>
    public static IEnumerable<SpecNode.Entry> Data(Invocation invocation, IReadOnlyList<Label>? group = null)
    {
        if (group is [_, ..])
        {
            var values = group.Select(label => Entry("", $"{label.Value}").Value);
            yield return new(CensusKeys.Group.Name, new(""), new SpecNode.Sequence(new(""), [.. values]));
        }

        foreach (var (key, flag) in DataFlags)
        {
            if (invocation.Parsed.GetResult(flag) is not { } given)
            {
                continue;
            }

            var words = given.Tokens.Select(token => token.Value).DefaultIfEmpty("true");
            var entries = words.Distinct().Select(word => Entry(key.Name, word, flag.Name)).ToList();
            if (words.Contains("") || (entries.Count > 1 && !key.IsList))
            {
                throw new UserException(
                    $"{flag.Name} is {(words.Contains("") ? "empty" : "given twice")}; give it one value"
                );
            }

            var list = new SpecNode.Sequence(entries[0].Place, entries.ConvertAll(entry => entry.Value));
            yield return key.IsList ? entries[0] with { Value = list } : entries[0];
        }
    }

    /// <summary>The command as it was given, without the file and the flags that read it.</summary>
    public static List<string> Command(Invocation invocation)
    {
        var command = invocation.Parsed.CommandResult;
        List<string> words = ["untb", command.Command.Name];
        var written = command.Children.OfType<OptionResult>().Where(each => !each.Implicit);
        foreach (var given in written.Where(each => !DataFlags.ContainsValue(each.Option)))
        {
            words.AddRange(
                given.Tokens.Count == 0
                    ? [given.Option.Name]
                    : given.Tokens.SelectMany(token => new[] { given.Option.Name, token.Value })
            );
        }

        return words;
    }

    private static Flag FlagFor(Key key)
    {
        // An offer repeats the flags that were given, and may be pasted after them; so any flag may come twice.
        var name = CensusKeys.FlagOf(key);
        if (key.Kind == OptionKind.Boolean)
        {
            return new System.CommandLine.Option<bool?>(name)
            {
                Description = key.Description,
                AllowMultipleArgumentsPerToken = true,
            };
        }

        var placeholder = key.Choices.Count > 0 ? string.Join('|', key.Choices) : key.Name.ToUpperInvariant();
        return key.IsList
            ? Flags.Many(name, placeholder, key.Description)
            : new System.CommandLine.Option<string[]>(name) { HelpName = placeholder, Description = key.Description };
    }
}
