using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>Reads a spec's `prepare`, cell by cell.</summary>
internal sealed class PrepareReader(SpecNode.Mapping root, Binder binder, Registry registry)
{
    private readonly List<Preparation> _known = [.. registry.All.OfType<Preparation>()];

    /// <summary>The sound steps, and the shape that they give the datasets of a source.</summary>
    public (List<(Preparation Step, Options Options)> Steps, DatasetShape Shape) Read(DatasetShape shape)
    {
        List<(Preparation, Options)> steps = [];
        var node = root[Preparation.Key] is { } written ? binder.Follow(written) : null;
        foreach (var entry in node is null ? [] : StepList.Entries(node))
        {
            var path = $"{Preparation.Key}.{entry.Key}";
            if (Find(entry, shape) is not { } step || binder.Bind(step.Keys, entry.Value, path) is not { } options)
            {
                continue;
            }

            var isSound =
                binder.Report(step.Check(options), entry.Value, path)
                && binder.Report(step.Check(options, shape), entry.Value, path);
            if (isSound)
            {
                steps.Add((step, options));
                shape = step.Reshape(shape, options);
            }
        }

        return (steps, shape);
    }

    private Preparation? Find(SpecNode.Entry entry, DatasetShape shape)
    {
        var step = _known.Find(each => each.Name == entry.Key);
        if (step is null)
        {
            var hint = Spelling.Hint(entry.Key, _known.Select(each => each.Name));
            binder.Problems.Add(entry.Place, $"unknown step '{SafeText.Shortened(entry.Key)}' under prepare; {hint}");
        }
        else if (shape.Source == SourceKind.None)
        {
            binder.Problems.Add(entry.Place, AnalysisList.NeedsCommunities(step));
            return null;
        }

        return step;
    }
}
