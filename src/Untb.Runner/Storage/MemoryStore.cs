using System.Collections.Concurrent;
using Untb.Runner.Tables;

namespace Untb.Runner.Storage;

/// <summary>A store for the commands that write no files.</summary>
internal sealed class MemoryStore : IStore
{
    private readonly ConcurrentDictionary<string, IReadOnlyList<Table>> _entries = [];

    public bool Has(string key) => _entries.ContainsKey(key);

    public IReadOnlyList<Table>? Read(string key, Func<TableSchema, bool>? wanted = null) =>
        _entries.GetValueOrDefault(key)?.Where(table => wanted?.Invoke(table.Schema) ?? true).ToList();

    public void Write(string key, string step, IReadOnlyList<Table> tables) => _entries[key] = tables;
}
