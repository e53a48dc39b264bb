using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>Reads a spec's source and analyses for the grid's current cell.</summary>
internal sealed class CellReader(SpecNode.Mapping root, SourceKind source, Binder binder, Registry registry)
{
    private readonly AnalysisList _analyses = new(root, registry, binder.Problems);
    private readonly TargetsReader _targets = new(root, binder, registry);
    private readonly PrepareReader _prepare = new(root, binder, registry);

    // For each analysis that compares a model's samples, whether each cell so far had only one.
    private readonly Dictionary<Analysis, HashSet<bool>> _lacksSamples = [];

    private Problems Problems => binder.Problems;

    /// <summary>The steps that were named properly, even if their options were not.</summary>
    public IEnumerable<Analysis> Analyses => _analyses.All;

    /// <summary>The cell, or one for each group of its census; none after reporting its problems.</summary>
    public List<Cell> Read(IReadOnlyList<Axis> axes)
    {
        var tally = Problems.Tally;
        IReadOnlyList<Option> keys =
            source == SourceKind.Model ? SpecKeys.Values : [.. SpecKeys.Values.Except([SpecKeys.Replicates])];
        var top = binder.Bind(keys, root, "", [.. SpecKeys.Sections, SpecKeys.Replicates.Name]);
        var census = source == SourceKind.Data ? binder.ReadCensus(root[SpecKeys.Data]!, SpecKeys.Data) : null;
        var targets = source == SourceKind.Model ? _targets.Read() : null;
        var model = source == SourceKind.Model ? ReadModel(_targets.ImpliedSize(targets)) : null;
        List<Cell> cells = [];
        var parts = census?.Parts.Select(each => (each.Labels, (LoadedCensus?)each.Census)) ?? [([], null)];
        foreach (var (group, part) in parts)
        {
            var given = part is null
                ? model?.Shape ?? Unknown()
                : part.Shape with { Groups = census!.Groups.Count, WithinSites = census.WithinSites };
            var (preparations, shape) = _prepare.Read(given);
            var observed = model is null ? null : model with { Preparations = preparations };
            var calibration = observed is null ? null : _targets.Calibrate(observed, targets);
            var (analyses, tests) = new AnalysisReader(_analyses, binder, shape, axes).Read();
            NoteLackOfSamples(shape);
            RequireCounts(part, preparations.Select(each => each.Step));
            if (Problems.Tally > tally)
            {
                return [];
            }

            cells.Add(
                new Cell(top!.Get(SpecKeys.Seed), top.Get(SpecKeys.Replicates), analyses)
                {
                    Group = group,
                    Tests = tests,
                    Preparations = preparations,
                    Shape = shape,
                    Census = part,
                    Model = model,
                    Calibration = calibration,
                }
            );
            OwnSteps.CheckNames(cells[^1], _analyses, Problems);
        }

        return cells;
    }

    /// <summary>Reports what only shows once every cell is read.</summary>
    public void Finish(List<Cell> cells, bool isStrict)
    {
        OwnSteps.CheckTablesRead(cells, _analyses, binder);
        _targets.ReportImpossible(isStrict);
        foreach (var (step, lacks) in _lacksSamples.Where(each => each.Value.Contains(true)))
        {
            if (_analyses.EntryOf(step) is not { IsUnderTests: false } entry)
            {
                continue;
            }

            var message = $"{entry.Path}: it {AnalysisReader.OneSample(Unknown())}";
            if (isStrict && !lacks.Contains(false))
            {
                Problems.Add(entry.Node.Place, message);
            }
            else
            {
                Problems.Warn(entry.Node.Place, message);
            }
        }
    }

    private void NoteLackOfSamples(DatasetShape shape)
    {
        foreach (var step in Analyses.Where(_ => source == SourceKind.Model))
        {
            _lacksSamples.TryAdd(step, []);
            _lacksSamples[step].Add(AnalysisReader.LacksSamples(step, shape));
        }
    }

    private void RequireCounts(LoadedCensus? census, IEnumerable<Preparation> preparations)
    {
        var counting =
            preparations.FirstOrDefault(step => !step.AcceptsFractions)?.Id
            ?? Analyses.FirstOrDefault(step => step.ReadsSamples && !step.AcceptsFractions)?.Id;
        if (census is not null && counting is not null)
        {
            binder.RequireCounts(census, counting);
        }
    }

    // Where the source has a problem of its own, assume whatever adds no false one.
    private DatasetShape Unknown() =>
        new(source, Samples: 2, Sizes: null)
        {
            NamesSamples = true,
            Times = [Moment.Of(0), Moment.Of(0)],
            HasLineages = true,
            Groups = 2,
        };

    private ModelSource? ReadModel(int? impliedSize)
    {
        var node = root[SpecKeys.Model]!;
        var (model, options) = ReadTyped<ModelStep>(node, SpecKeys.Model, Section.Model, impliedSize);
        var poolEntry = root.Find(SpecKeys.Metacommunity);
        var (pool, poolOptions) = poolEntry is null
            ? (null, Options.Empty)
            : ReadTyped<MetacommunityType>(poolEntry.Value, SpecKeys.Metacommunity, Section.Metacommunity);
        var written = binder.Follow(node) as SpecNode.Mapping;
        var givesPool = model?.Keys.FirstOrDefault(key =>
            key.Replaces.Contains(SpecKeys.Metacommunity) && written?[key.Name] is not null
        );
        if (givesPool is not null)
        {
            binder.RefuseBeside(givesPool, poolEntry, SpecKeys.Model);
        }
        else if (model is { NeedsMetacommunity: true } && poolEntry is null)
        {
            Problems.Add(
                node.Place,
                $"model '{model.Name}' needs a metacommunity; "
                    + "add one, such as metacommunity: {type: logseries, theta: 50}"
            );
            return null;
        }

        if (model is { AcceptsMetacommunity: false } && poolEntry is not null)
        {
            Problems.Add(poolEntry.Place, $"model '{model.Name}' has no immigrants; remove the metacommunity");
            return null;
        }

        if (model is null || options is null || poolOptions is null)
        {
            return null;
        }

        var resolved = model.Resolve(new ModelSource(model, options, pool, poolOptions));
        (_, options, pool, poolOptions) = resolved;
        var metacommunity = pool is null || pool.Keys.Any(poolOptions.IsFit) ? null : pool.Create(poolOptions);
        binder.Report(
            model.Check(options, metacommunity).Concat(model.CheckPairing(options, pool is not null)),
            node,
            SpecKeys.Model
        );
        return resolved;
    }

    private (T? Component, Options? Options) ReadTyped<T>(
        SpecNode node,
        string path,
        Section section,
        int? impliedSize = null
    )
        where T : Component
    {
        if (binder.AsMap(node, path) is not { } map || ReadType(map, path, section) is not { } name)
        {
            return default;
        }

        var component = registry.Get<T>(name);
        var options = ReadOptions(component, map, path, impliedSize);
        var isSound = options is not null && binder.Report(component.Check(options), map, path);
        return (component, isSound ? options : null);
    }

    private string? ReadType(SpecNode.Mapping map, string path, Section section)
    {
        var names = registry.In(section).Select(each => each.Name).ToList();
        var type = map[SpecKeys.Type] is { } written ? binder.Follow(written, OptionKind.Text) : map;
        switch (type)
        {
            case null:
                return null;
            case SpecNode.Scalar known when names.Contains(known.Text):
                return known.Text;
            case SpecNode.Scalar other:
                Problems.Add(type.Place, $"unknown {path} type {other.Described}; {Spelling.Hint(other.Text, names)}");
                return null;
            default:
                Problems.Add(type.Place, $"{path} needs 'type', one of {string.Join(", ", names)}");
                return null;
        }
    }

    private Options? ReadOptions(Component component, SpecNode.Mapping map, string path, int? impliedSize)
    {
        if (component is MetacommunityType { InlineCensus: { } census })
        {
            var counts = binder.ReadCounts(map, path, [SpecKeys.Type]);
            return counts is null ? null : Options.Empty.With(census.Name, counts);
        }

        var needsSize = component.Keys.Any(key => key is { Name: ModelSource.SizeKey, IsRequired: true });
        var implied = needsSize && impliedSize is { } size ? Options.Empty.With(ModelSource.SizeKey, size) : null;
        return binder.Bind(component.Keys, map, path, [SpecKeys.Type], implied);
    }
}
