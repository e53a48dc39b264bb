using Untb.Runner.Contract;
using Untb.Runner.ParquetFiles;
using Untb.Runner.Settings;
using Untb.Runner.Sharing;
using Untb.Runner.Storage;

namespace Untb.Runner.Comparing;

/// <summary>How one spec's results differ from its old ones.</summary>
internal sealed class SpecComparison
{
    private readonly List<Remark> _remarks = [];

    /// <param name="name">The spec's name.</param>
    /// <param name="old">Null if the spec is new.</param>
    /// <param name="now">Null if it is gone.</param>
    public SpecComparison(string name, StoredResults? old, StoredResults? now)
    {
        (Name, Title) = (name, (now ?? old)!.Manifest.Title);
        (IsNew, IsGone) = (old is null, now is null);
        if (old is null || now is null)
        {
            return;
        }

        Inputs = Comparing.Inputs.Compare(old, now);
        foreach (var (side, which) in new[] { (old, "old"), (now, "new") })
        {
            if (side.Manifest.Status != Manifest.Complete)
            {
                _remarks.Add(new($"The {which} results are incomplete, since steps failed.", null));
            }

            if (!side.HasSpec)
            {
                _remarks.Add(new($"The {which} results lack {Manifest.SpecName}, so no settings are compared.", null));
            }
        }

        foreach (var table in now.Manifest.Tables.Concat(old.Manifest.Tables).Select(each => each.Name).Distinct())
        {
            Compare(table, old, now);
        }
    }

    public string Name { get; }

    public string Title { get; }

    public bool IsNew { get; }

    public bool IsGone { get; }

    public IReadOnlyList<InputChange> Inputs { get; } = [];

    /// <summary>The tables that both sides have, and whose files differ.</summary>
    public List<TableComparison> Tables { get; } = [];

    public IEnumerable<Remark> Remarks => _remarks.Concat(Tables.SelectMany(table => table.Remarks));

    public IEnumerable<LoneRow> LoneRows => Tables.SelectMany(table => table.LoneRows);

    /// <summary>The table that a reader looks at first: a census's overview, or else the power.</summary>
    public TableComparison? Main =>
        Tables
            .Where(table => table.Differences.Exists(each => !each.IsDetail))
            .OrderByDescending(table => table.Name == Overview.Name)
            .ThenByDescending(table => table.HasShare)
            .ThenBy(table => table.Differences.Min(each => each.Judgement))
            .FirstOrDefault();

    /// <summary>The most serious first; among those, the main table's; and then the largest.</summary>
    public IReadOnlyList<Difference> Differences
    {
        get
        {
            var main = Main?.Name;
            return
            [
                .. Tables
                    .SelectMany(table => table.Differences)
                    .OrderBy(each => each.Judgement)
                    .ThenBy(each => each.IsDetail)
                    .ThenByDescending(each => each.Table == main)
                    .ThenByDescending(each => each.Reason == Evidence.Overstated)
                    .ThenByDescending(each => each.Size),
            ];
        }
    }

    public bool HasChanged => IsGone || Has(Judgement.Changed);

    public bool IsSame => !IsNew && !IsGone && !Judgements.Any() && Inputs.Count == 0;

    private IEnumerable<Judgement?> Judgements =>
        Tables
            .SelectMany(table => table.Differences.Select(each => (Judgement?)each.Judgement))
            .Concat(LoneRows.Select(row => (Judgement?)row.Judgement))
            .Concat(Remarks.Select(remark => remark.Judgement));

    public bool Has(Judgement judgement) => Judgements.Contains(judgement);

    /// <summary>Gives the overview's copies their originals' judgements, which were made at another level.</summary>
    public void AlignOverview()
    {
        if (Tables.Find(table => table.Name == Overview.Name) is not { Differences: var copies } overview)
        {
            return;
        }

        var originals = Tables.Except([overview]).SelectMany(table => table.Differences).ToLookup(each => each.Content);
        for (var index = 0; index < copies.Count; index++)
        {
            // A derived table may hold a copy too, which cannot be judged there.
            var same = originals[copies[index].Content];
            if (same.MinBy(each => (each.Judgement == Judgement.Unjudged, each.Judgement)) is { } original)
            {
                copies[index] = copies[index] with { Judgement = original.Judgement, Reason = original.Reason };
            }
        }
    }

    private static bool IsTooLarge(StoredResults side, string table)
    {
        var path = side.PathOf(table)!;
        return ParquetSource.Cells(path, $"{side.Shown}/{table}.parquet") > Limits.ComparedCells;
    }

    private void Compare(string table, StoredResults old, StoredResults now)
    {
        if (old.Listed(table) is null)
        {
            _remarks.Add(new($"Table {table} is new.", null));
            return;
        }

        if (now.Listed(table) is null)
        {
            var mayBeChance = old.Manifest.Roles?.GetValueOrDefault(table)?.HasRandomRows == true;
            _remarks.Add(new($"Table {table} is gone.", mayBeChance ? Judgement.Unjudged : Judgement.Changed));
            return;
        }

        if (old.HashOf(table) == now.HashOf(table))
        {
            return;
        }

        var (oldRoles, newRoles) = (RolesIn(old, table), RolesIn(now, table));
        var isAbsent = old.PathOf(table) is null || now.PathOf(table) is null;
        if (isAbsent || IsTooLarge(old, table) || IsTooLarge(now, table))
        {
            // Another release may write other bytes for the same values.
            var isExact = oldRoles is not null
                && newRoles is not null
                && oldRoles.RandomSteps == newRoles.RandomSteps
                && old.Manifest.Tool == now.Manifest.Tool;
            var why = isAbsent ? "withheld or missing" : "too large to compare";
            var judgement = isExact ? Judgement.Changed : Judgement.Unjudged;
            _remarks.Add(new($"Table {table} has another SHA-256, but is {why}.", judgement));
            return;
        }

        // Results from before manifests had roles borrow the other side's, but not its claim to the same draws.
        var (before, after) = (old.Load(table), now.Load(table));
        var known = newRoles ?? oldRoles ?? AssumedRoles.Of(after.Schema, now.Manifest);
        var borrowed = known with { RandomSteps = null };
        Tables.Add(TableJoin.Compare(new TablePair(before, after, oldRoles ?? borrowed, newRoles ?? borrowed)));
    }

    private static TableRoles? RolesIn(StoredResults side, string table) =>
        side.Manifest.Roles?.GetValueOrDefault(table);
}
