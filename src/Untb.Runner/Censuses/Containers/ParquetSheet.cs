using Parquet;
using Parquet.Schema;
using Untb.Runner.ParquetFiles;

namespace Untb.Runner.Censuses;

/// <summary>A Parquet file as a sheet. One row group is held at a time, without its zeros.</summary>
internal static class ParquetSheet
{
    public static Sheet Open(Func<Stream> open, string shownPath) =>
        new(shownPath, () => Rows(open, shownPath)) { HasHeader = true, IsTyped = true };

    private static IEnumerable<Line> Rows(Func<Stream> open, string shownPath)
    {
        using var stream = open();
        var reader = ParquetSource.Open(stream, shownPath);
        var fields = reader.Schema.Fields;
        var cache = new CellCache();
        var number = 1;
        yield return Line.Of(number, fields.Select(field => field.Name));
        for (var index = 0; index < reader.RowGroupCount; index++)
        {
            var (count, columns) = ParquetSource.Guard(shownPath, () =>
            {
                using var group = reader.OpenRowGroupReader(index);
                return (group.RowCount, fields.Select(field => Read(group, field)).ToList());
            });
            for (var row = 0; row < count; row++)
            {
                var cells = new CellText[columns.Count];
                for (var column = 0; column < cells.Length; column++)
                {
                    cells[column] = columns[column].Next(row, cache);
                }

                yield return new Line(++number, cells);
            }
        }
    }

    // A column of a type that cannot be read matters only if the census turns out to need it.
    private static SparseColumn Read(ParquetRowGroupReader group, Parquet.Schema.Field field)
    {
        if (field is not DataField { IsArray: false } flat || !ParquetSource.CanRead(flat))
        {
            return new SparseColumn(CellText.Unknown(CellText.OddType));
        }

        var column = new SparseColumn(new CellText("0"));
        foreach (var (row, value) in ParquetSource.ReadColumn(group, flat).Index())
        {
            column.Add(row, value);
        }

        return column;
    }

    // The cells that differ from a background, to be read back in order.
    private sealed class SparseColumn(CellText background)
    {
        private readonly List<int> _rows = [];
        private readonly List<double> _numbers = [];
        private Dictionary<int, string>? _texts;
        private int _next;

        public void Add(int row, Tables.Value value)
        {
            if (value.IsNumber && value.Real == 0)
            {
                return;
            }

            // Past 2⁵³ a whole number is a label, which a double would round.
            if (!value.IsMissing && !(value.IsNumber && Math.Abs(value.Real) < 9e15))
            {
                (_texts ??= [])[row] = value.ToString();
            }

            _rows.Add(row);
            _numbers.Add(value.Real);
        }

        public CellText Next(int row, CellCache cache)
        {
            if (_next == _rows.Count || _rows[_next] != row)
            {
                return background;
            }

            var number = _numbers[_next++];
            return _texts?.GetValueOrDefault(row) is { } text ? cache.Of(text) : cache.Of(number);
        }
    }
}
