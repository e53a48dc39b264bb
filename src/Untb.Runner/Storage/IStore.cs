using Untb.Runner.Tables;

namespace Untb.Runner.Storage;

/// <summary>Keeps steps' tables by key. Safe to use from several threads.</summary>
internal interface IStore
{
    /// <summary>Whether the entry is there and whole.</summary>
    bool Has(string key);

    /// <summary>The entry's tables, or only those that are wanted; null if it is absent or damaged.</summary>
    IReadOnlyList<Table>? Read(string key, Func<TableSchema, bool>? wanted = null);

    void Write(string key, string step, IReadOnlyList<Table> tables);
}
