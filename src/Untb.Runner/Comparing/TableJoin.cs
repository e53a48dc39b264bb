using Untb.Runner.Storage;
using Untb.Runner.Tables;

namespace Untb.Runner.Comparing;

/// <summary>Joins a table's old rows to its new ones on their labels, and has each pair compared.</summary>
internal sealed class TableJoin
{
    private readonly TablePair _pair;
    private readonly bool _isRepeated;
    private readonly List<string> _key;

    private TableJoin(TablePair pair)
    {
        _pair = pair;
        _isRepeated = pair.RepetitionIn(pair.Old) is not null || pair.RepetitionIn(pair.New) is not null;

        // A label that one side lacks is no obstacle if it has one value, as `test` has in a spec with one test.
        _key = [.. pair.Labels.Where(name => pair.IsShared(name) || Varies(name))];
        if (_isRepeated)
        {
            return;
        }

        // Where labels leave rows alike, the leading columns tell them apart: a rank, a species, a parameter.
        foreach (var name in pair.Values.TakeWhile(_ => !IsUnique(pair.Old) || !IsUnique(pair.New)))
        {
            _key.Add(name);
        }
    }

    public static TableComparison Compare(TablePair pair) => new TableJoin(pair).Compare();

    private static Value Cell(Row row, string column) => row.Table.Schema.Has(column) ? row[column] : Value.Missing;

    // As text, since an axis of whole numbers becomes one of reals when it gains a fraction.
    private static string KeyOf(Row row, IEnumerable<string> columns) =>
        string.Join('\0', columns.Select(name => Cell(row, name)));

    private bool Varies(string label)
    {
        var side = _pair.New.Schema.Has(label) ? _pair.New : _pair.Old;
        return side.Rows.Select(row => row[label]).Distinct().Skip(1).Any();
    }

    private bool IsUnique(Table side) => side.Rows.DistinctBy(row => KeyOf(row, _key)).Count() == side.RowCount;

    private Label[] LabelsOf(Row row) =>
        [.. _key.Where(row.Table.Schema.Has).Select(name => new Label(row.Table.Schema.Find(name)!, row[name]))];

    // The rows of each cell of replicates; or else single rows, of which any that are wholly alike are numbered.
    private ILookup<string, Row> Groups(Table side)
    {
        Dictionary<string, int> seen = [];
        return side.Rows.ToLookup(row =>
        {
            var key = KeyOf(row, _key);
            return _isRepeated ? key : $"{key}\0{seen[key] = seen.GetValueOrDefault(key) + 1}";
        });
    }

    private TableComparison Compare()
    {
        var values = _pair.Values.Except(_key).ToList();
        var result = new TableComparison(_pair.Name)
        {
            HasShare = !_isRepeated && values.Exists(name => _pair[name].Role == ColumnRole.Share),
        };
        var (old, now) = (Groups(_pair.Old), Groups(_pair.New));
        foreach (var rows in now.Where(rows => old.Contains(rows.Key)))
        {
            var labels = LabelsOf(rows.First());
            if (_isRepeated)
            {
                new ReplicateComparer(_pair, [.. old[rows.Key]], [.. rows], labels).Compare(values, result);
            }
            else
            {
                new RowComparer(_pair, old[rows.Key].Single(), rows.Single(), labels).Compare(values, result);
            }
        }

        result.LoneRows.AddRange(Lone(now, old, isAdded: true));
        result.LoneRows.AddRange(Lone(old, now, isAdded: false));
        result.Remarks.AddRange(Lone(_pair.Old, _pair.New).Select(name =>
            new Remark($"Table {_pair.Name} has lost the column {name}.", Judgement.Changed)
        ));
        result.Remarks.AddRange(Lone(_pair.New, _pair.Old).Select(name =>
            new Remark($"Table {_pair.Name} has a new column, {name}.", null)
        ));
        return result;
    }

    private static IEnumerable<string> Lone(Table side, Table other) =>
        side.Schema.Columns.Select(column => column.Name).Where(name => !other.Schema.Has(name));

    // Chance may explain a lone row if the other side has one that differs only in the random part of the key.
    private IEnumerable<LoneRow> Lone(ILookup<string, Row> side, ILookup<string, Row> other, bool isAdded)
    {
        var exact = _key.FindAll(name => _pair[name].Noise == Noise.None);
        var theirs = exact.Count == _key.Count ? [] : other.Select(rows => KeyOf(rows.First(), exact)).ToHashSet();
        foreach (var row in side.Where(rows => !other.Contains(rows.Key)).Select(rows => rows.First()))
        {
            var mayBeChance = _pair.HasRandomRows || theirs.Contains(KeyOf(row, exact));
            yield return new(_pair.Name, LabelsOf(row), isAdded, mayBeChance ? Judgement.Unjudged : Judgement.Changed);
        }
    }
}
