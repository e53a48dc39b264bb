using Untb.Runner.Settings;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Untb.Runner.Specs;

/// <summary>
/// A spec with its profile, `--set` values and defaults written in. Resolving it again changes nothing.
/// </summary>
internal sealed class ResolvedSpec(
    SpecNode.Mapping root,
    IReadOnlyDictionary<SpecNode.Mapping, Options> defaults,
    IReadOnlyDictionary<SpecNode.Scalar, SpecFile> files
)
{
    private const string PathField = "path";

    /// <summary>What to write in place of some maps.</summary>
    public required IReadOnlyDictionary<SpecNode.Mapping, SpecNode.Mapping> Rewritten { get; init; }

    public IEnumerable<SpecFile> Files => files.Values.DistinctBy(file => file.FullPath);

    private SpecNode.Mapping? Axes => root[SpecKeys.Grid] as SpecNode.Mapping;

    /// <summary>The YAML, with each file's path as it will be seen from where the YAML is stored.</summary>
    public string Write(Func<SpecFile, string> pathOf)
    {
        using var text = new StringWriter { NewLine = "\n" };
        var emitter = new Emitter(text, EmitterSettings.Default.WithNewLine("\n"));
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(emitter, root, pathOf);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());

        // The emitter leaves some of these raw. They stand only in double quotes, where an escape is understood.
        return string.Concat(text.ToString().Select(each => IsUnsafe(each) ? $"\\u{(int)each:X4}" : $"{each}"));
    }

    private static bool IsUnsafe(char each) =>
        each != '\n' && !char.IsSurrogate(each) && (each == '\u00A0' || SafeText.Plain($"{each}") != $"{each}");

    private static Scalar ScalarOf(string text, bool needsQuotes) =>
        new(
            default,
            default,
            text,
            needsQuotes || text.Any(IsUnsafe) ? ScalarStyle.DoubleQuoted : ScalarStyle.Any,
            true,
            true
        );

    private static SpecNode FromStored(object stored) =>
        stored is IReadOnlyList<object> items
            ? new SpecNode.Sequence(default, [.. items.Select(FromStored)])
            : new SpecNode.Scalar(default, stored as string ?? OptionsJson.Write(stored));

    // The tables name each file as it was written, so that name must outlast a change of its path.
    private static SpecNode.Mapping AsRecord(SpecNode.Scalar path) =>
        new(
            default,
            [new(Axis.RecordName, default, new SpecNode.Scalar(default, path.Text)), new(PathField, default, path)]
        );

    private bool IsAxisOfFiles(SpecNode? values) =>
        values is SpecNode.Sequence { Items: var items }
        && items.All(item => item is SpecNode.Scalar path && files.ContainsKey(path));

    private void Emit(Emitter emitter, SpecNode node, Func<SpecFile, string> pathOf)
    {
        switch (node)
        {
            case SpecNode.Scalar { Text: ['$', .. var axis] } reference when IsAxisOfFiles(Axes?[axis]):
                emitter.Emit(ScalarOf($"{reference.Text}.{PathField}", needsQuotes: false));
                break;
            case SpecNode.Sequence paths
                when Axes?.Entries.Any(axis => axis.Value == paths) == true && IsAxisOfFiles(paths):
                Emit(emitter, new SpecNode.Sequence(default, [.. paths.Scalars.Select(AsRecord)]), pathOf);
                break;
            case SpecNode.Scalar scalar:
                var written = scalar.IsNull ? "null" : scalar.Text;
                var text = files.TryGetValue(scalar, out var file) ? pathOf(file) : written;
                var looksNull = !scalar.IsNull && new SpecNode.Scalar(default, text).IsNull;
                emitter.Emit(ScalarOf(text, looksNull || scalar.IsQuotedValue));
                break;
            case SpecNode.Sequence list:
                var style = list.Items.All(item => item is SpecNode.Scalar) ? SequenceStyle.Flow : SequenceStyle.Block;
                emitter.Emit(new SequenceStart(default, default, true, style));
                foreach (var item in list.Items)
                {
                    Emit(emitter, item, pathOf);
                }

                emitter.Emit(new SequenceEnd());
                break;
            case SpecNode.Mapping map:
                emitter.Emit(new MappingStart());
                var added = defaults
                    .GetValueOrDefault(map, Options.Empty)
                    .Entries.Select(each => (each.Key, FromStored(each.Value)));
                var entries = Rewritten.GetValueOrDefault(map, map).Entries;
                foreach (var (key, value) in entries.Select(entry => (entry.Key, entry.Value)).Concat(added))
                {
                    emitter.Emit(ScalarOf(key, needsQuotes: false));
                    Emit(emitter, value, pathOf);
                }

                emitter.Emit(new MappingEnd());
                break;
        }
    }
}
