using Untb.Runner.Settings;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Untb.Runner.Specs;

/// <summary>Reads YAML into nodes that keep their places, within the limits on depth and alias expansion.</summary>
internal sealed class YamlReader
{
    private const char NoBreakSpace = '\u00A0';

    private readonly Dictionary<AnchorName, (SpecNode Node, long Size, int Height)> _anchors = [];
    private readonly string _text;
    private readonly Parser _parser;
    private readonly Func<Mark, Place> _placeOf;
    private readonly Problems _problems;
    private long _size;
    private int _deepest;

    // Text pasted from a web page brings no-break spaces, which YAML does not take for spaces.
    private YamlReader(string text, Func<Mark, Place> placeOf, Problems problems)
    {
        _text = text;
        _parser = new Parser(new StringReader(text.Replace(NoBreakSpace, ' ')));
        _placeOf = placeOf;
        _problems = problems;
    }

    /// <summary>A whole file, or null after a problem that leaves nothing to go on with.</summary>
    public static SpecNode? ReadFile(string text, string shownPath, Problems problems) =>
        new YamlReader(text, mark => new Place(shownPath, mark.Line, mark.Column), problems).ReadDocument(text);

    /// <summary>A value given on the command line.</summary>
    public static SpecNode? ReadArgument(string text, Place place, Problems problems) =>
        new YamlReader(text, _ => place, problems).ReadDocument(text);

    private SpecNode? ReadDocument(string text)
    {
        try
        {
            _parser.Consume<StreamStart>();
            if (!_parser.TryConsume<DocumentStart>(out _))
            {
                return new SpecNode.Scalar(_placeOf(Mark.Empty), "");
            }

            var root = ReadNode(1);
            _parser.Consume<DocumentEnd>();
            while (_parser.TryConsume<DocumentStart>(out var next))
            {
                if (ReadNode(1) is not SpecNode.Scalar { IsNull: true })
                {
                    _problems.Add(_placeOf(next.Start), "a second YAML document starts here; keep one spec in a file");
                    break;
                }

                _parser.Consume<DocumentEnd>();
            }

            return root;
        }
        catch (Refusal refusal)
        {
            _problems.Add(_placeOf(refusal.Start), refusal.Message);
        }
        catch (Exception error) when (error is YamlException or InvalidOperationException or ArgumentException)
        {
            var mark = (error as YamlException)?.Start ?? _parser.Current?.End ?? Mark.Empty;
            var cause = error is YamlException ? error.Message.TrimEnd('.') : "a bracket or quote is not closed";
            var tab = cause.Contains("tab", StringComparison.Ordinal)
                ? Array.FindIndex(text.Split('\n'), line => line.TrimStart(' ').StartsWith('\t'))
                : -1;
            var wayOut =
                tab >= 0
                    ? "indent with spaces, not tabs"
                    : "check the indentation and brackets, and quote text that holds ': '";
            mark = tab >= 0 ? new Mark(0, tab + 1, 1) : mark;
            _problems.Add(_placeOf(mark), $"this is not valid YAML ({cause}); {wayOut}");
        }

        return null;
    }

    private SpecNode ReadNode(int depth)
    {
        if (_parser.TryConsume<AnchorAlias>(out var alias))
        {
            var (known, size, height) = _anchors.TryGetValue(alias.Value, out var found)
                ? found
                : throw new Refusal(alias.Start, $"the alias *{alias.Value} has no finished &{alias.Value} before it");
            Account(alias.Start, size, depth + height);
            return known;
        }

        var start = _parser.Consume<NodeEvent>();
        var (sizeBefore, deepestBefore) = (_size, _deepest);
        _deepest = 0;
        Account(start.Start, 1 + (start is Scalar { Value.Length: var length } ? length / 64 : 0), depth);
        SpecNode node = start switch
        {
            Scalar scalar => new SpecNode.Scalar(
                _placeOf(start.Start),
                TextOf(scalar),
                scalar.Style != ScalarStyle.Plain
            )
            {
                Written = _text.AsMemory((int)scalar.Start.Index..Math.Min((int)scalar.End.Index, _text.Length)),
            },
            SequenceStart => ReadSequence(_placeOf(start.Start), depth),
            _ => ReadMapping(_placeOf(start.Start), depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            _anchors[start.Anchor] = (node, _size - sizeBefore, _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepestBefore);
        return node;
    }

    // Within quotes a no-break space is meant, as in a file's name.
    private string TextOf(Scalar scalar)
    {
        var written = scalar.Style is ScalarStyle.SingleQuoted or ScalarStyle.DoubleQuoted
            ? _text[(int)scalar.Start.Index..(int)scalar.End.Index]
            : "";
        var quote = written.IndexOfAny(['"', '\'']);
        if (!written.Contains(NoBreakSpace) || quote < 0)
        {
            return scalar.Value;
        }

        var alone = new Parser(new StringReader(written[quote..]));
        alone.Consume<StreamStart>();
        alone.Consume<DocumentStart>();
        return alone.Consume<Scalar>().Value;
    }

    private void Account(Mark mark, long size, int depth)
    {
        _size += size;
        _deepest = Math.Max(_deepest, depth);
        if (depth > Limits.YamlDepth)
        {
            throw new Refusal(mark, $"the spec nests deeper than the limit of {Limits.YamlDepth} levels; flatten it");
        }

        if (_size > Limits.YamlNodes)
        {
            throw new Refusal(
                mark,
                $"the spec passes the limit of {Limits.YamlNodes:n0} values, aliases expanded; split it or use ranges"
            );
        }
    }

    private SpecNode.Sequence ReadSequence(Place place, int depth)
    {
        List<SpecNode> items = [];
        while (!_parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(ReadNode(depth + 1));
        }

        return new SpecNode.Sequence(place, items);
    }

    private SpecNode.Mapping ReadMapping(Place place, int depth)
    {
        OrderedDictionary<string, SpecNode.Entry> entries = [];
        List<SpecNode.Entry> merged = [];
        while (!_parser.TryConsume<MappingEnd>(out _))
        {
            SpecNode key = ReadNode(depth + 1),
                value = ReadNode(depth + 1);
            if (key is not SpecNode.Scalar { Text: var name })
            {
                _problems.Add(key.Place, $"a key must be a name, but this is {key.Described}");
            }
            else if (name == "<<" && value is SpecNode.Mapping shared)
            {
                merged.AddRange(shared.Entries);
            }
            else if (
                name == "<<"
                && value is SpecNode.Sequence { Items: var maps }
                && maps.All(map => map is SpecNode.Mapping)
            )
            {
                merged.AddRange(maps.SelectMany(map => ((SpecNode.Mapping)map).Entries));
            }
            else if (!entries.TryAdd(name, new SpecNode.Entry(name, key.Place, value)))
            {
                _problems.Add(
                    key.Place,
                    $"duplicate key {key.Described}, first on line {entries[name].Place.Line}; keep one"
                );
            }
        }

        foreach (var entry in merged)
        {
            entries.TryAdd(entry.Key, entry);
        }

        return new SpecNode.Mapping(place, entries.Values);
    }

    private sealed class Refusal(Mark mark, string message) : YamlException(mark, mark, message);
}
