using System.Text.RegularExpressions;
using Untb.Runner.DerivedTables;

namespace Untb.Runner.Specs;

/// <summary>Reads a spec's `tables`, checks each query, and adds its table to the catalogue.</summary>
internal static partial class DerivedTableReader
{
    /// <summary>A name is also that of a file, on systems that ignore case.</summary>
    public const string NamePattern = "^(?!sqlite_)[a-z][a-z0-9_]{0,63}$";

    public static List<DerivedTable> Read(SpecNode.Mapping root, TableCatalogue catalogue, Problems problems)
    {
        var written = root[SpecKeys.Tables];
        if (written is null or SpecNode.Scalar { IsNull: true })
        {
            return [];
        }

        if (written is not SpecNode.Mapping { Entries.Count: <= QueryLimits.Tables } map)
        {
            problems.Add(
                written.Place,
                $"tables must be a map of up to {QueryLimits.Tables} names, each followed by its query, "
                    + "as in `best: select max(power) as power from power`"
            );
            return [];
        }

        List<DerivedTable> tables = [];
        foreach (var entry in map.Entries.Where(entry => HasSoundName(entry, catalogue, problems)))
        {
            if (entry.Value is not SpecNode.Scalar { IsNull: false, Text.Length: <= QueryLimits.QueryLength } query)
            {
                problems.Add(
                    entry.Value.Place,
                    $"tables.{entry.Key} is {entry.Value.Described}, but must be one SQL select "
                        + $"of up to {QueryLimits.QueryLength:n0} characters"
                );
                catalogue.AddWithUnknownColumns(entry.Key);
                continue;
            }

            var table = new DerivedTable(entry.Key, new SqlText(query.Text), catalogue.Published);
            Check(table, query, catalogue, problems);
            tables.Add(table);
        }

        return tables;
    }

    private static void Check(DerivedTable table, SpecNode.Scalar query, TableCatalogue catalogue, Problems problems)
    {
        // Such a query is checked when it is run.
        if (catalogue.WithUnknownColumns.Any(table.Sql.Mentions))
        {
            catalogue.AddWithUnknownColumns(table.Name);
            return;
        }

        try
        {
            catalogue.AddDerived(table.Check());
        }
        catch (QueryException error)
        {
            problems.Add(ScalarPlaces.Find(query, error.Offset), $"tables.{table.Name}: {error.Message}");
            catalogue.AddWithUnknownColumns(table.Name);
        }
    }

    private static bool HasSoundName(SpecNode.Entry entry, TableCatalogue catalogue, Problems problems)
    {
        var shown = SafeText.Shortened(entry.Key);
        if (Name().Match(entry.Key).Value != entry.Key || entry.Key.Length == 0)
        {
            // Between braces, YAML reads what follows a comma as the next key.
            var wayOut = entry.Value is SpecNode.Scalar { IsNull: true }
                ? "if it follows a comma in a query, quote that query"
                : "use small letters, digits and _, and start with a letter";
            problems.Add(entry.Place, $"'{shown}' cannot name a table; {wayOut}");
            return false;
        }

        if (catalogue.Published.Any(table => table.Name.Equals(entry.Key, StringComparison.OrdinalIgnoreCase)))
        {
            problems.Add(entry.Place, $"this spec already writes a table '{shown}'; give yours another name");
            return false;
        }

        return true;
    }

    [GeneratedRegex(NamePattern)]
    private static partial Regex Name();
}
