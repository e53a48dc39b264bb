using Parquet;
using Parquet.Schema;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.ParquetFiles;

/// <summary>Reads flat Parquet files, ours or another program's.</summary>
internal static class ParquetSource
{
    private static readonly Type[] Texts =
    [
        typeof(string),
        typeof(ReadOnlyMemory<char>),
        typeof(DateTime),
        typeof(DateOnly),
        typeof(Guid),
    ];

    /// <summary>The file of a results folder's table; null if there is none, or if its name leads elsewhere.</summary>
    public static string? PathIn(string folder, string table)
    {
        var path = Path.Combine(folder, $"{table}.parquet");
        return Paths.IsInside(path, folder) && File.Exists(path) ? path : null;
    }

    /// <summary>The number of cells in a file, from its footer alone.</summary>
    public static double Cells(string path, string shownPath)
    {
        using var stream = File.OpenRead(path);
        return Guard(shownPath, () =>
        {
            var reader = ParquetReader.CreateAsync(stream).GetAwaiter().GetResult();
            return reader.RowGroups.Sum(group => (double)group.RowCount) * reader.Schema.Fields.Count;
        });
    }

    public static Table Read(string path, string shownPath)
    {
        Table? whole = null;
        foreach (var group in Groups(() => File.OpenRead(path), shownPath))
        {
            (whole ??= new Table(group.Schema)).Append(group, []);
        }

        return whole!;
    }

    /// <summary>An empty table with the file's columns, or only those wanted, and then its row groups.</summary>
    public static IEnumerable<Table> Groups(Func<Stream> open, string shownPath, IReadOnlyList<string>? wanted = null)
    {
        using var stream = open();
        var reader = Open(stream, shownPath);
        var fields = Guard(shownPath, () =>
            reader
                .Schema.Fields.Select(field =>
                    field is DataField { IsArray: false } flat && CanRead(flat)
                        ? flat
                        : throw new UserException(
                            $"{shownPath}: column '{field.Name}' is nested or of an odd type; save a flat table"
                        )
                )
                .ToList()
        );
        fields.RemoveAll(field => wanted is not null && !wanted.Contains(field.Name));
        var schema = new TableSchema(
            Path.GetFileNameWithoutExtension(shownPath),
            "",
            [.. fields.Select(field => new Column(field.Name, TypeOf(field)))]
        );
        yield return new Table(schema);
        for (var index = 0; index < reader.RowGroupCount; index++)
        {
            yield return Guard(shownPath, () =>
            {
                using var group = reader.OpenRowGroupReader(index);
                var columns = fields.ConvertAll(field => ReadColumn(group, field));
                var table = new Table(schema);
                for (var row = 0; row < group.RowCount; row++)
                {
                    table.Add([.. columns.Select(column => column[row])]);
                }

                return table;
            });
        }
    }

    /// <summary>Opens a file, and refuses it at once if its footer gives more cells than the limit.</summary>
    public static ParquetReader Open(Stream stream, string shownPath)
    {
        var reader = Guard(shownPath, () => ParquetReader.CreateAsync(stream).GetAwaiter().GetResult());
        var rows = Guard(shownPath, () => reader.RowGroups.Sum(group => (double)group.RowCount));
        if (rows * Guard(shownPath, () => reader.Schema.Fields.Count) > Limits.CensusCells)
        {
            throw new UserException(
                $"{shownPath}: the table is past the limit of {Limits.CensusCells:n0} cells; split it"
            );
        }

        return reader;
    }

    public static bool CanRead(DataField field) => TypeOf(field) != ColumnType.Text || Texts.Contains(field.ClrType);

    /// <summary>The library reports a damaged file with exceptions of every kind.</summary>
    public static T Guard<T>(string shownPath, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (UserException or OutOfMemoryException))
        {
            throw new UserException(
                $"{shownPath}: this is not a readable Parquet file ({error.Message.Split('\n')[0].TrimEnd('.')}); "
                    + "write it again"
            );
        }
    }

    private static ColumnType TypeOf(DataField field) =>
        Type.GetTypeCode(field.ClrType) switch
        {
            TypeCode.Boolean => ColumnType.Boolean,
            >= TypeCode.SByte and <= TypeCode.UInt64 => ColumnType.Integer,
            TypeCode.Single or TypeCode.Double or TypeCode.Decimal => ColumnType.Real,
            _ => ColumnType.Text,
        };

    public static Value[] ReadColumn(ParquetRowGroupReader group, DataField field)
    {
        Value[] Read<T>(Func<T, Value> convert)
            where T : struct
        {
            if (!field.IsNullable)
            {
                var required = new T[group.RowCount];
                group.ReadAsync<T>(field, required.AsMemory()).AsTask().GetAwaiter().GetResult();
                return [.. required.Select(convert)];
            }

            var optional = new T?[group.RowCount];
            group.ReadAsync<T>(field, optional.AsMemory()).AsTask().GetAwaiter().GetResult();
            return [.. optional.Select(cell => cell is { } value ? convert(value) : Value.Missing)];
        }

        Value[] ReadText()
        {
            var texts = new string?[group.RowCount];
            group.ReadAsync(field, texts.AsMemory()).AsTask().GetAwaiter().GetResult();
            return [.. texts.Select(text => (Value)text)];
        }

        return Type.GetTypeCode(field.ClrType) switch
        {
            TypeCode.Boolean => Read<bool>(cell => cell),
            TypeCode.SByte => Read<sbyte>(cell => (long)cell),
            TypeCode.Byte => Read<byte>(cell => (long)cell),
            TypeCode.Int16 => Read<short>(cell => (long)cell),
            TypeCode.UInt16 => Read<ushort>(cell => (long)cell),
            TypeCode.Int32 => Read<int>(cell => (long)cell),
            TypeCode.UInt32 => Read<uint>(cell => (long)cell),
            TypeCode.Int64 => Read<long>(cell => cell),
            TypeCode.UInt64 => Read<ulong>(cell => checked((long)cell)),
            TypeCode.Single => Read<float>(cell => (double)cell),
            TypeCode.Double => Read<double>(cell => cell),
            TypeCode.Decimal => Read<decimal>(cell => (double)cell),
            TypeCode.DateTime => Read<DateTime>(cell => cell.ToString(cell.TimeOfDay == default ? "yyyy-MM-dd" : "s")),
            _ when field.ClrType == typeof(DateOnly) => Read<DateOnly>(cell => cell.ToString("o")),
            _ when field.ClrType == typeof(Guid) => Read<Guid>(cell => cell.ToString()),
            _ => ReadText(),
        };
    }
}
