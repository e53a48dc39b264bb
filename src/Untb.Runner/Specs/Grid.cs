using System.Text.RegularExpressions;
using Untb.Runner.Settings;

namespace Untb.Runner.Specs;

/// <summary>A spec's axes, and the one cell that `$axis` refers to just now.</summary>
internal sealed partial class Grid
{
    public const string ReferencePattern = @"^\$([A-Za-z_][A-Za-z0-9_]*)(?:\.([A-Za-z_][A-Za-z0-9_]*))?$";

    private readonly List<Axis> _axes = [];
    private readonly List<Ladder> _ladders = [];
    private readonly HashSet<string> _faulty = [];
    private int[] _cell = [];

    public IReadOnlyList<Axis> Axes => _axes;

    /// <summary>Moves through every combination, the last axis fastest.</summary>
    public IEnumerable<int[]> Cells()
    {
        var count = _axes.Aggregate(1, (product, axis) => product * axis.Values.Count);
        for (var number = 0; number < count; number++)
        {
            _cell = new int[_axes.Count];
            for (int axis = _axes.Count - 1, rest = number; axis >= 0; axis--)
            {
                (rest, _cell[axis]) = Math.DivRem(rest, _axes[axis].Values.Count);
            }

            if (_ladders.TrueForAll(ladder => ladder.Allows(_cell)))
            {
                yield return _cell;
            }
        }
    }

    public void Read(SpecNode.Mapping root, Binder binder)
    {
        if (root[SpecKeys.Grid] is not { } node || binder.AsMap(node, SpecKeys.Grid) is not { } grid)
        {
            return;
        }

        var used = root.Scalars.Select(scalar => Reference().Match(scalar.Text).Groups[1].Value).ToHashSet();
        List<Axis> axes = [];
        foreach (var entry in grid.Entries)
        {
            if (Reference().Match($"${entry.Key}").Groups[1].Value != entry.Key || entry.Key.Length == 0)
            {
                binder.Problems.Add(entry.Place, $"axis '{entry.Key}' needs a name of letters, digits and underscores");
            }
            else if (!used.Contains(entry.Key))
            {
                binder.Problems.Add(
                    entry.Place,
                    $"axis '{entry.Key}' is never used; write ${entry.Key} as a value, or remove it"
                );
            }
            else if (ValuesOf(entry, axes, binder) is { } values)
            {
                axes.Add(new Axis(entry.Key, entry.Place, values));
                continue;
            }

            _faulty.Add(entry.Key);
        }

        var cells = axes.Aggregate(1.0, (product, axis) => product * axis.Values.Count);
        if (cells > Limits.Cells)
        {
            binder.Problems.Add(
                grid.Place,
                $"the grid has {cells:n0} cells, past the limit of {Limits.Cells:n0}; split it into several specs"
            );

            // One cell is still read, so that the spec's other problems are reported too.
            axes = [.. axes.Select(axis => new Axis(axis.Name, axis.Place, [axis.Values[0]]))];
            _ladders.Clear();
        }

        _axes.AddRange(axes);
    }

    /// <summary>The node that a value stands for in the current cell, or null after a problem.</summary>
    public SpecNode? Follow(SpecNode node, OptionKind? use, Problems problems)
    {
        var match = node is SpecNode.Scalar { Text: ['$', ..] text } ? Reference().Match(text) : Match.Empty;
        if (!match.Success)
        {
            return node;
        }

        var name = match.Groups[1].Value;
        var field = match.Groups[2].Value;
        var index = _axes.FindIndex(axis => axis.Name == name);
        if (index < 0 || _cell.Length == 0)
        {
            ReportUnusable(node.Place, match.Value, name, problems);
            return null;
        }

        var value = _axes[index].Values[_cell[index]];
        if (value is SpecNode.Mapping record)
        {
            return FieldOf(record, field, match.Value, problems);
        }

        if (field.Length > 0)
        {
            problems.Add(node.Place, $"axis '{name}' holds plain values, not records; write ${name}");
            return null;
        }

        if (use is { } kind)
        {
            _axes[index].NoteUse(kind);
        }

        return value;
    }

    /// <summary>Leaves the last cell, so that what is read next cannot depend on it.</summary>
    public void Leave() => _cell = [];

    private static SpecNode? FieldOf(SpecNode.Mapping record, string field, string reference, Problems problems)
    {
        var found = record[field.Length == 0 ? Axis.RecordName : field];
        if (found is null)
        {
            var hint = Spelling.Hint(field, record.Entries.Select(entry => entry.Key));
            problems.Add(record.Place, $"this record has no '{field}', which {reference} needs; {hint}");
        }

        return found;
    }

    private static IReadOnlyList<SpecNode>? ReadValues(SpecNode.Entry axis, Binder binder)
    {
        var tally = binder.Problems.Tally;
        var values = axis.Value switch
        {
            SpecNode.Mapping range => RangeReader.Expand(range, $"grid.{axis.Key}", binder),
            SpecNode.Sequence list => list.Items,
            _ => [axis.Value],
        };
        if (values.Count == 0 && binder.Problems.Tally == tally)
        {
            binder.Problems.Add(axis.Value.Place, $"axis '{axis.Key}' has no values; list at least one");
        }

        var areRecords = values is [SpecNode.Mapping, ..];
        SpecNode? NameOf(SpecNode value) => areRecords ? (value as SpecNode.Mapping)?[Axis.RecordName] : value;
        foreach (var odd in values.Where(value => NameOf(value) is not SpecNode.Scalar { IsNull: false }))
        {
            binder.Problems.Add(
                odd.Place,
                $"the values of axis '{axis.Key}' must all be plain, or all be records with a 'name'"
            );
        }

        return binder.Problems.Tally == tally ? values : null;
    }

    private void ReportUnusable(Place place, string reference, string name, Problems problems)
    {
        var names = _axes.ConvertAll(axis => axis.Name);
        if (_faulty.Contains(name))
        {
            problems.Repeat();
        }
        else if (names.Contains(name))
        {
            problems.Add(place, $"{reference} cannot be used here, since this is the same for every cell");
        }
        else
        {
            problems.Add(place, $"the grid has no axis '{name}'; {Spelling.Hint(name, names.Concat(_faulty))}");
        }
    }

    // `strength: $model.strengths` gives each record of an earlier axis values of its own.
    private IReadOnlyList<SpecNode>? ValuesOf(SpecNode.Entry axis, List<Axis> earlier, Binder binder)
    {
        var reference = Reference().Match((axis.Value as SpecNode.Scalar)?.Text ?? "");
        if (!reference.Success)
        {
            return ReadValues(axis, binder);
        }

        var (name, field) = (reference.Groups[1].Value, reference.Groups[2].Value);
        if (_faulty.Contains(name))
        {
            binder.Problems.Repeat();
            return null;
        }

        var parent = earlier.FindIndex(each => each.Name == name && each.HasRecords);
        if (parent < 0 || field.Length == 0)
        {
            binder.Problems.Add(
                axis.Value.Place,
                $"axis '{axis.Key}' can take its values only from a field of the records of an axis above it, "
                    + "such as $model.strengths"
            );
            return null;
        }

        List<IReadOnlyList<SpecNode>> rungs = [];
        foreach (var record in earlier[parent].Values.Cast<SpecNode.Mapping>())
        {
            if (record[field] is null)
            {
                binder.Problems.Add(
                    record.Place,
                    $"this record has no '{field}', which axis '{axis.Key}' needs; add it"
                );
            }
            else if (ReadValues(axis with { Value = record[field]! }, binder) is { } values)
            {
                rungs.Add(values);
            }
        }

        if (rungs.Count < earlier[parent].Values.Count)
        {
            return null;
        }

        if (rungs.Exists(values => values[0] is not SpecNode.Scalar))
        {
            binder.Problems.Add(axis.Value.Place, $"the values of axis '{axis.Key}' must be plain, not records");
            return null;
        }

        _ladders.Add(new Ladder(parent, earlier.Count, rungs));
        return _ladders[^1].Values;
    }

    [GeneratedRegex(ReferencePattern)]
    private static partial Regex Reference();
}
