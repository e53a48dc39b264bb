using System.IO.Compression;
using Parquet;
using Parquet.Schema;
using Untb.Runner.Tables;

namespace Untb.Runner.ParquetFiles;

/// <summary>Writes one Parquet file a row group at a time, so that memory does not grow with the table.</summary>
internal sealed class ParquetSink : IDisposable
{
    private const int GroupRows = 32_768,
        HeadRows = 100;

    private readonly FileStream _stream;
    private readonly ParquetWriter _writer;
    private readonly DataField[] _fields;
    private readonly Table _pending;
    private Table? _head;
    private long _written;

    public ParquetSink(string path, TableSchema schema)
    {
        _pending = new Table(schema);
        _fields =
        [
            .. Naming.Publish(schema).Columns.Select(column => new DataField(
                column.Name,
                column.Type switch
                {
                    ColumnType.Integer => typeof(long?),
                    ColumnType.Real => typeof(double?),
                    ColumnType.Boolean => typeof(bool?),
                    _ => typeof(string),
                }
            )),
        ];
        _stream = File.Create(path);

        // Snappy's bytes depend on the processor, and Zstd's default level is 30 times slower.
        var options = new ParquetOptions
        {
            CompressionMethod = CompressionMethod.Zstd,
            CompressionLevel = CompressionLevel.Fastest,
        };
        _writer = ParquetWriter.CreateAsync(new ParquetSchema(_fields), _stream, options).GetAwaiter().GetResult();
    }

    public void Append(Table rows, IReadOnlyList<Label> labels)
    {
        _pending.Append(rows, labels);
        if (_pending.RowCount >= GroupRows)
        {
            Flush();
        }
    }

    public StoredTable Finish()
    {
        Flush();
        _writer.DisposeAsync().AsTask().GetAwaiter().GetResult();
        _stream.Dispose();
        return new StoredTable(Naming.Publish(_head!), _written);
    }

    public void Dispose() => _stream.Dispose();

    private void Flush()
    {
        _head ??= _pending.Where(row => row.Index < HeadRows);
        if (_pending.RowCount == 0)
        {
            return;
        }

        using var group = _writer.CreateRowGroup();
        foreach (var (index, column) in _pending.Schema.Columns.Index())
        {
            var cells = _pending.Rows.Select(row => _pending[row.Index, index]);
            Task Write<T>(Func<Value, T> convert)
                where T : struct =>
                group.WriteAsync<T>(
                    _fields[index],
                    new ReadOnlyMemory<T?>([.. cells.Select(cell => cell.IsMissing ? (T?)null : convert(cell))])
                );

            string? Text(Value cell) => cell.IsMissing ? null : cell.ToString();

            var writing = column.Type switch
            {
                ColumnType.Integer => Write(cell => cell.Integer),
                ColumnType.Real => Write(cell => cell.Real),
                ColumnType.Boolean => Write(cell => cell.IsTrue),
                _ => group.WriteAsync(_fields[index], cells.Select(Text).ToArray()),
            };
            writing.GetAwaiter().GetResult();
        }

        _written += _pending.RowCount;
        _pending.Clear();
    }
}
