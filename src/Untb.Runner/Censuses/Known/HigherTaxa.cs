using System.Text.RegularExpressions;
using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Asks about the records of Darwin Core that name a genus, a family or an order as their species.</summary>
internal static partial class HigherTaxa
{
    public static void Ask(Candidates table)
    {
        var frame = table.Frame;
        var names = frame.Columns.Find("scientificname");
        if (frame.Format?.Name != KnownFormats.DarwinCore || names is null || !NamesSpeciesBy(table, names))
        {
            return;
        }

        var ranks = frame.Columns.Find("taxonrank") is { IsEmpty: false } column ? column : null;
        var field = ranks ?? names;
        if (frame.Filtered.Concat(table.Kept).Any(settled => settled == field || settled == names))
        {
            return;
        }

        var higher = ranks is null ? NamesOfOneWord(frame, names) : RanksAboveSpecies(ranks);
        if (higher.Count == 0)
        {
            return;
        }

        var name = table.Reference(field);
        var condition = $"{name}!={string.Join('|', higher)}";
        var rows = $"rows with {Spelling.List(higher, 8)} in column {field} are not identified to one species";
        if (!table.IsSpelledOut)
        {
            table.Findings.Note([field], Use.Doubtful, "some rows are not identified to one species");
            throw new Doubt($"the {rows}", [Answer.Of(CensusKeys.Where, condition), Answer.Of(CensusKeys.Keep, name)]);
        }

        table.Findings.Cautions.Add(
            $"The {rows}, but were counted as species; leave them out with --where, or if that is meant, pass "
                + $"{Findings.Flag("keep", name)}."
        );
    }

    // GBIF's column `species` is blank for higher taxa, so that their rows are left out anyway.
    private static bool NamesSpeciesBy(Candidates table, Field names) =>
        table.GivenSpecies.Count > 0
            ? table.GivenSpecies.Contains(names)
            : table.Frame.Columns.Find("species") is not { IsEmpty: false };

    private static List<string> RanksAboveSpecies(Field ranks) =>
        [.. ranks.Values.Where(cell => cell.IsWord && !IsSpeciesOrBelow(cell.Text)).Select(cell => cell.Text)];

    private static bool IsSpeciesOrBelow(string rank) =>
        SpeciesOrBelow().IsMatch(Vocabulary.Simplified(rank)) || Vocabulary.RoleOf(rank) == Role.Species;

    // Only among binomials does a name of one word stand out.
    private static List<string> NamesOfOneWord(Frame frame, Field names)
    {
        var all = frame.Rows.Select(row => row[names.Index]).Where(cell => cell.IsWord).Distinct().ToList();
        var single = all.Select(cell => cell.Text).Where(name => name.All(char.IsAsciiLetter)).ToList();
        return single.Count < all.Count ? single : [];
    }

    [GeneratedRegex("spec|espec|^var|^form|^s?sp|^subsp|^infras")]
    private static partial Regex SpeciesOrBelow();
}
