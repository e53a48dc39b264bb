using Untb.Models.Communities;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Toolkit;

internal sealed class PrestonStep : SampleAnalysis
{
    public static readonly Column[] ClassColumns =
    [
        Column.Integer("octave", "The class, from 1."),
        Column.Text("abundances", "The abundances in it."),
    ];

    private static readonly Option<int> Classes = Option
        .Integer("classes", "How many classes, the last taking all the rest; by default as many as are needed.", 2, 32)
        .Optional();
    private static readonly Option<bool> Split = Option
        .Boolean("split", "Preston's own convention: a species at a power of two is shared between two classes.")
        .Or(false);

    private static readonly TableSchema Schema = new(
        "preston",
        "One doubling class of one sample.",
        [.. ClassColumns, Column.Real("species_count", "The species in it.").AsRawData()]
    );

    public override string Name => Schema.Name;

    public override string Description => "Counts species in Preston's octaves of abundance.";

    public override int Version => 1;

    public override IReadOnlyList<Option> Keys => [Classes, Split];

    public override IReadOnlyList<TableSchema> Tables => [Schema];

    public static string Label(int octave, bool isSplit = false, bool isOpen = false)
    {
        var (least, greatest) = Octaves.Range(octave);
        if (isSplit)
        {
            // The class then shares the power of two below it.
            least--;
        }

        if (isOpen)
        {
            return $"{least}+";
        }

        return least == greatest ? $"{least}" : $"{least}–{greatest}";
    }

    public override string? Headline(Results results)
    {
        if (results.Find(Name) is not { } table || results.Varying(table).Count > 0)
        {
            return null;
        }

        var mode = table.Rows.MaxBy(row => row["species_count"].Real);
        return $"The fullest octave is that of abundance {mode["abundances"]}, with {mode["species_count"]} species.";
    }

    public override IEnumerable<Exhibit> Exhibits(Results results)
    {
        if (results.Find(Name) is not { } table)
        {
            yield break;
        }

        yield return new Plot(Name, "Preston's octaves", [new(Mark.Bars, table, "abundances", "species_count")])
        {
            XLabel = "abundance",
            YLabel = "species",
            Facets = results.VaryingCells(table),
        };
    }

    internal override string MethodsSentence(Results results) =>
        "Species were counted in doubling classes of abundance (Preston 1948)";

    protected override void Analyse(Sample sample, Work work)
    {
        var (isSplit, isCut) = (work.Options.Get(Split), work.Options.Has(Classes));
        var counts = Octaves.Count(sample.Community, isSplit, isCut ? work.Options.Get(Classes) : null);
        foreach (var (octave, species) in counts.Index())
        {
            var isOpen = isCut && octave == counts.Length - 1;
            work.Output.Add(Schema, octave + 1, Label(octave, isSplit, isOpen), species);
        }
    }
}
