using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>
/// Checks a whole spec and makes it explicit. It computes nothing, and runs nothing that the spec names.
/// </summary>
internal static class SpecResolver
{
    /// <summary>The spec, or null after reporting all that is wrong with it.</summary>
    public static Spec? Resolve(SpecNode.Mapping written, SpecSource origin, SpecRequest request, Problems problems)
    {
        if (
            written[SpecKeys.Version.Name] is SpecNode.Scalar version
            && long.TryParse(version.Text, out var number)
            && number > Formats.Spec
        )
        {
            problems.Add(version.Place, Formats.TooNew("spec", number, Formats.Spec));
            return null;
        }

        var root = new FileAxis(origin, request, problems).Expand(Overrides.Apply(written, request, problems));
        var source = SourceOf(root, problems);
        var grid = new Grid();
        var files = new SpecFiles(Path.GetDirectoryName(Path.GetFullPath(origin.Location))!, request, problems);
        var binder = new Binder(problems, grid, files, source);
        grid.Read(root, binder);
        var reader = new CellReader(root, source, binder, request.Registry);
        List<(int[] Position, Cell Cell)> cells = [];
        foreach (var position in grid.Cells())
        {
            cells.AddRange(reader.Read(grid.Axes).Select(cell => (position, cell)));
        }

        grid.Leave();
        reader.Finish(cells.ConvertAll(each => each.Cell), request.IsStrict);
        if (problems.Awaited.Count > 0)
        {
            // Its tables' columns depend on data that is not there yet.
            return null;
        }

        var catalogue = Catalogue(
            root,
            source,
            grid,
            reader,
            cells.ConvertAll(each => each.Cell),
            request.Registry,
            problems
        );
        var derivedTables = DerivedTableReader.Read(root, catalogue, problems);
        var plots = ReadList(root, SpecKeys.Plots, PlotKeys.All, binder, options => PlotKeys.Check(options, catalogue));
        var expectations = ReadList(root, SpecKeys.Expect, ExpectationKeys.All, binder, options =>
            ExpectationKeys.Check(options).Concat(catalogue.Check(options, ExpectationKeys.ColumnsUsed(options)))
        );
        var labels = grid.Axes.Select(axis => DistinctLabels(axis, problems)).ToList();
        if (problems.Tally > 0)
        {
            return null;
        }

        Cell Labelled(int[] position, Cell cell) =>
            cell with { Labels = [.. position.Select((at, axis) => labels[axis][at]), .. cell.Group] };

        var censusWarnings = files.Censuses.SelectMany(loaded => loaded.Census.Warnings).Distinct();
        string? Text(Option key) => (root[key.Name] as SpecNode.Scalar)?.Text;
        var title = Text(SpecKeys.Title) ?? Path.GetFileName(origin.Name);
        return new Spec
        {
            Name = origin.Name,
            FullPath = Path.GetFullPath(origin.Location),
            Title = Text(SpecKeys.Caveat) is { } caveat ? $"{title} ({caveat})" : title,
            Description = Text(SpecKeys.Description),
            Caveat = Text(SpecKeys.Caveat),
            Variant = request.Variant,
            Source = source,
            Cells = cells.ConvertAll(each => Labelled(each.Position, each.Cell)),
            DerivedTables = derivedTables,
            Plots = plots,
            Expectations = expectations,
            Censuses = [.. files.Censuses],
            Warnings = [.. problems.Warnings, .. censusWarnings],
            Resolved = new ResolvedSpec(root, binder.Defaults, files.Found) { Rewritten = files.Rewritten },
        };
    }

    private static SourceKind SourceOf(SpecNode.Mapping root, Problems problems)
    {
        if (root[SpecKeys.Model] is not null)
        {
            if (root.Find(SpecKeys.Data) is { } data)
            {
                problems.Add(data.Place, "a spec has one source of communities; keep either 'data' or 'model'");
            }

            return SourceKind.Model;
        }

        string[] forModels = [SpecKeys.Metacommunity, TargetsStep.Key, SpecKeys.Replicates.Name];
        foreach (var entry in root.Entries.Where(entry => forModels.Contains(entry.Key)))
        {
            problems.Add(entry.Place, $"'{entry.Key}' only goes with 'model'; add a model, or remove it");
        }

        return root[SpecKeys.Data] is null ? SourceKind.None : SourceKind.Data;
    }

    private static TableCatalogue Catalogue(
        SpecNode.Mapping root,
        SourceKind source,
        Grid grid,
        CellReader reader,
        List<Cell> cells,
        Registry registry,
        Problems problems
    )
    {
        List<Axis> axes = [.. grid.Axes, .. GroupAxes(root, cells, problems)];
        var catalogue = new TableCatalogue(ShapeOfAny(source, cells), axes, registry);
        var isCalibrated = root[TargetsStep.Key] is not null;

        // Only a calibration's columns differ between cells.
        var steps = cells.SelectMany(cell => cell.Steps);
        var different = steps.DistinctBy(each => (each.Step, each.Step is TargetsStep ? each.Options : null));
        foreach (var (step, options) in different)
        {
            catalogue.Add(step, options, isCalibrated);
        }

        foreach (var step in reader.Analyses)
        {
            catalogue.Add(step, null, isCalibrated);
        }

        catalogue.CheckAxisNames(problems);
        catalogue.AddOverview([.. reader.Analyses]);

        // With no sound cell to go by, assume every table that could be meant, so that no false problem is added.
        var sources = registry
            .All.OfType<Step>()
            .Where(step => step is ModelStep ? source == SourceKind.Model : step is TargetsStep && isCalibrated);
        foreach (var step in cells.Count == 0 ? sources : [])
        {
            catalogue.Add(step, null, isCalibrated);
        }

        return catalogue;
    }

    // The columns of `by` lead every table, so they cannot change from cell to cell.
    private static IEnumerable<Axis> GroupAxes(SpecNode.Mapping root, List<Cell> cells, Problems problems)
    {
        var data = root[SpecKeys.Data];
        var place = ((data as SpecNode.Mapping)?[CensusKeys.By.Name] ?? data ?? root).Place;
        if (cells.DistinctBy(cell => string.Join('\0', cell.Group.Select(label => label.Name))).Count() > 1)
        {
            problems.Add(place, "data.by must name the same columns in every cell of the grid; write a spec for each");
        }

        var group = cells.Take(1).SelectMany(cell => cell.Group);
        return group.Select(label => new Axis(label.Name, place, [new SpecNode.Scalar(place, "")]) { IsGroup = true });
    }

    // A table has a label if any cell gives it one. With no sound cell to go by, it may have any.
    private static DatasetShape ShapeOfAny(SourceKind source, List<Cell> cells) =>
        new(source, Samples: 0, Sizes: null)
        {
            NamesSamples = cells.Count == 0 || cells.Exists(cell => cell.Shape.NamesSamples),
            HasDraws = cells.Count == 0 || cells.Exists(cell => cell.Shape.HasDraws),
            Times = cells.Count == 0 || cells.Exists(cell => cell.Shape.Times is not null) ? [Moment.Of(0)] : null,
        };

    private static IReadOnlyList<Label> DistinctLabels(Axis axis, Problems problems)
    {
        var labels = axis.Labels();
        HashSet<Value> seen = [];
        foreach (var (label, node) in labels.Zip(axis.Values).Where(pair => !seen.Add(pair.First.Value)))
        {
            problems.Add(
                node.Place,
                $"axis '{axis.Name}' has the value {SafeText.Shortened(label.Value.ToString())} twice; keep one"
            );
        }

        return labels;
    }

    private static List<Options> ReadList(
        SpecNode.Mapping root,
        string key,
        IReadOnlyList<Option> keys,
        Binder binder,
        Func<Options, IEnumerable<OptionProblem>> check
    )
    {
        var items = root[key] switch
        {
            SpecNode.Sequence list => list.Items,
            null or SpecNode.Scalar { IsNull: true } => [],
            var one => [one],
        };
        List<Options> sound = [];
        foreach (var item in items)
        {
            if (binder.Bind(keys, item, key) is { } options && binder.Report(check(options), item, key))
            {
                sound.Add(options);
            }
        }

        return sound;
    }
}
