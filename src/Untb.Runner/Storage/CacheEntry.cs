using System.IO.Compression;
using System.Security.Cryptography;
using Untb.Runner.Tables;

namespace Untb.Runner.Storage;

/// <summary>
/// The bytes of one cache entry: its key, its step, each table deflated, and a SHA-256 of all that. Entries are small
/// and many, so they are not Parquet, whose set-up would cost more than most steps.
/// </summary>
internal static class CacheEntry
{
    private const string Magic = "untb-cache";

    private enum Tag : byte
    {
        Missing,
        Repeat,
        Whole,
        Real,
        Text,
    }

    public static byte[] Encode(string key, string step, IReadOnlyList<Table> tables)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Magic);
        writer.Write(Formats.Cache);
        writer.Write(key);
        writer.Write(step);
        writer.Write(tables.Count);
        foreach (var table in tables)
        {
            writer.Write(table.Schema.Name);
            writer.Write(table.Schema.Columns.Count);
            foreach (var column in table.Schema.Columns)
            {
                writer.Write(column.Name);
                writer.Write((byte)column.Type);
            }

            var cells = Deflate(table);
            writer.Write(table.RowCount);
            writer.Write(cells.Length);
            writer.Write(cells);
        }

        writer.Write(SHA256.HashData(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)));
        return bytes.ToArray();
    }

    /// <summary>
    /// The step's name and the wanted tables, or null if the bytes are not a whole entry for this key.
    /// </summary>
    public static (string Step, List<Table> Tables)? Decode(byte[] bytes, string key, Func<TableSchema, bool> wanted)
    {
        var length = bytes.Length - SHA256.HashSizeInBytes;
        if (
            length <= Magic.Length
            || !SHA256.HashData(bytes.AsSpan(0, length)).AsSpan().SequenceEqual(bytes.AsSpan(length))
        )
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(bytes));
        if (reader.ReadString() != Magic || reader.ReadInt32() != Formats.Cache || reader.ReadString() != key)
        {
            return null;
        }

        var step = reader.ReadString();
        List<Table> tables = [];
        for (var left = reader.ReadInt32(); left > 0; left--)
        {
            var schema = ReadSchema(reader);
            int rows = reader.ReadInt32(),
                size = reader.ReadInt32();
            if (wanted(schema))
            {
                tables.Add(Inflate(schema, rows, new MemoryStream(bytes, (int)reader.BaseStream.Position, size)));
            }

            reader.BaseStream.Position += size;
        }

        return (step, tables);
    }

    private static TableSchema ReadSchema(BinaryReader reader)
    {
        var name = reader.ReadString();
        var columns = new Column[reader.ReadInt32()];
        for (var index = 0; index < columns.Length; index++)
        {
            columns[index] = new Column(reader.ReadString(), (ColumnType)reader.ReadByte());
        }

        return new TableSchema(name, "", columns);
    }

    private static byte[] Deflate(Table table)
    {
        using var plain = new MemoryStream();
        using var writer = new BinaryWriter(plain);
        for (var row = 0; row < table.RowCount; row++)
        {
            for (var column = 0; column < table.Schema.Columns.Count; column++)
            {
                WriteCell(writer, table[row, column], row > 0 && table[row, column] == table[row - 1, column]);
            }
        }

        using var packed = new MemoryStream();
        using (var deflate = new DeflateStream(packed, CompressionLevel.Fastest))
        {
            plain.WriteTo(deflate);
        }

        return packed.ToArray();
    }

    private static Tag TagOf(Value value) =>
        value.Type switch
        {
            null => Tag.Missing,
            ColumnType.Text => Tag.Text,
            ColumnType.Real => value.Real is >= 1 and < 1e15 && double.IsInteger(value.Real) ? Tag.Whole : Tag.Real,
            _ => Tag.Whole,
        };

    private static void WriteCell(BinaryWriter writer, Value value, bool repeats)
    {
        var tag = repeats ? Tag.Repeat : TagOf(value);
        writer.Write((byte)tag);
        switch (tag)
        {
            case Tag.Whole:
                writer.Write7BitEncodedInt64(value.Type == ColumnType.Integer ? value.Integer : (long)value.Real);
                break;
            case Tag.Real:
                writer.Write(value.Real);
                break;
            case Tag.Text:
                writer.Write(value.ToString());
                break;
        }
    }

    private static Table Inflate(TableSchema schema, int rows, Stream packed)
    {
        using var reader = new BinaryReader(new BufferedStream(new DeflateStream(packed, CompressionMode.Decompress)));
        var (table, cells) = (new Table(schema), new Value[schema.Columns.Count]);
        for (var row = 0; row < rows; row++)
        {
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = (Tag)reader.ReadByte() switch
                {
                    Tag.Missing => Value.Missing,
                    Tag.Repeat => cells[column],
                    Tag.Whole when schema.Columns[column].Type == ColumnType.Boolean => reader.Read7BitEncodedInt64()
                        != 0,
                    Tag.Whole => reader.Read7BitEncodedInt64(),
                    Tag.Real => reader.ReadDouble(),
                    _ => reader.ReadString(),
                };
            }

            table.Add(cells);
        }

        return table;
    }
}
