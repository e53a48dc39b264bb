using System.Globalization;
using System.Text;
using CsCheck;
using Untb.Runner.Censuses;
using Untb.Runner.Settings;

namespace Untb.Runner.Tests;

public class ReaderPropertyTests : Sandbox
{
    private static readonly string[] Names =
    [
        "Acer rubrum",
        "Föhre",
        "Quercus alba",
        "O'Brien's fern",
        "Ilex, dwarf",
        "Nyssa sylvatica",
        "Carya sp. 2",
        "Fagus grandifolia",
    ];

    private static readonly string[] Insertions =
    [
        ",", ";", "\t", "\n", "\"", "#", "&", "-", "1e999", "0", "NA", " ", ":",
        "[", "{", "}", "$c", "*a", "&a ", "~", "\0", "fit", "inf", "? ", "!!", "\uFFFF",
    ];

    private enum Shape
    {
        SiteRows,
        SpeciesRows,
        Long,
        LongWithoutZeros,
        OneSample,
        BareCounts,
        Individuals,
    }

    [Fact]
    public void Any_community_in_any_shape_and_form_reads_back_the_same()
    {
        var community =
            from sites in Gen.Int[1, 4]
            from species in Gen.Int[2, Names.Length]
            from counts in Gen.OneOf(Gen.Const(0), Gen.Int[1, 9], Gen.Int[1, 2500]).Array[species].Array[sites]
            where counts.All(site => site.Count(count => count is > 0 and < 1000) > 1)
            select counts;
        var source = new PCG(1, 2015);
        List<string> faults = [];
        for (var round = 0; round < 700; round++)
        {
            var counts = community.Generate(source, null, out _);
            var shape = Enum.GetValues<Shape>()[round % 7];
            var mayHaveTotals = shape is Shape.SiteRows or Shape.SpeciesRows or Shape.OneSample;
            File.WriteAllBytes(In("census"), Save(Table(counts, shape), mayHaveTotals, new Random(round)));
            var written = shape is Shape.OneSample or Shape.BareCounts ? counts[..1] : counts;
            var expected = written.Select(site => string.Join(' ', site.Where(count => count > 0).Order()));
            string[] Read() =>
                [
                    .. CensusReader
                        .Read(In("census"), "census", Options.Empty)
                        .Samples.Select(sample => string.Join(' ', sample.Amounts.Order())),
                ];
            if (Record.Exception(() => Assert.Equal(expected, Read())) is { } fault)
            {
                var text = File.ReadAllText(In("census"), Encoding.Latin1).Replace("\0", "", StringComparison.Ordinal);
                var start = SafeText.Shortened(text.ReplaceLineEndings("¶"), 150);
                faults.Add($"round {round}: {SafeText.Plain(fault.Message)} in {start}");
            }
        }

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [Fact]
    public void No_mutation_of_a_census_gives_anything_but_a_result_or_a_refusal() =>
        Fuzz(
            [
                .. Directory.GetFiles(Fixture("censuses")).Order(StringComparer.Ordinal).Select(File.ReadAllBytes),
                File.ReadAllBytes(Fixture("formats-1/results/sweep/power.parquet")),
                CensusWriter.Workbook(("A", [["species", "n"], ["a", "1"]])),
                CensusWriter.Gzip("5\n3\n"u8.ToArray()),
            ],
            path => Untb("summary", path, "--jobs", "1")
        );

    [Fact]
    public void No_mutation_of_a_spec_gives_anything_but_a_result_or_a_refusal()
    {
        Copy(Fixture("censuses"), In("censuses"));
        Fuzz(
            [
                .. Directory
                    .GetFiles(Fixture("valid"))
                    .Concat(Directory.GetFiles(Fixture("every-step")))
                    .Order(StringComparer.Ordinal)
                    .Select(File.ReadAllBytes),
            ],
            path => Untb("check", path)
        );
    }

    private static string[][] Table(int[][] counts, Shape shape)
    {
        var species = Names[..counts[0].Length];
        string[] sites = [.. counts.Select((_, index) => $"P{index + 1}")];
        List<Tally> tallies = [];
        foreach (var (row, site) in sites.Index())
        {
            tallies.AddRange(species.Select((name, column) => new Tally(site, name, counts[row][column])));
        }

        string[] SiteRow(string site, int row) => [site, .. counts[row].Select(count => $"{count}")];
        string[] SpeciesRow(string name, int column) => [name, .. counts.Select(site => $"{site[column]}")];
        string[] CountLast(Tally tally) => [tally.Site, tally.Species, $"{tally.Count}"];
        string[] CountFirst(Tally tally) => [$"{tally.Count}", tally.Species, tally.Site];
        string[] FirstSiteRow(string name, int column) => [name, $"{counts[0][column]}"];
        IEnumerable<string[]> Stems(Tally tally) => Enumerable.Repeat(new[] { tally.Site, tally.Species }, tally.Count);
        var present = tallies.Where(tally => tally.Count > 0);
        return shape switch
        {
            Shape.SiteRows => [["Plot", .. species], .. sites.Select(SiteRow)],
            Shape.SpeciesRows => [["Taxon", .. sites], .. species.Select(SpeciesRow)],
            Shape.Long => [["Site", "Species", "Abundance"], .. tallies.Select(CountLast)],
            Shape.LongWithoutZeros => [["count", "sp", "station"], .. present.Select(CountFirst)],
            Shape.OneSample => [["species", "n"], .. species.Select(FirstSiteRow)],
            Shape.BareCounts => [.. counts[0].Select(count => new[] { $"{count}" })],
            _ => [["quadrat", "latin"], .. tallies.SelectMany(Stems)],
        };
    }

    private static T Any<T>(Random form, params T[] choices) => choices[form.Next(choices.Length)];

    private static bool Maybe(Random form) => form.Next(4) == 0;

    private static byte[] Save(string[][] rows, bool mayHaveTotals, Random form)
    {
        if (mayHaveTotals && Maybe(form))
        {
            string Sum(int column) => $"{rows[1..].Sum(row => int.Parse(row[column]))}";
            string[] totals = ["TOTAL", .. Enumerable.Range(1, rows[0].Length - 1).Select(Sum)];
            rows = [.. rows, totals];
        }

        if (form.Next(8) == 0)
        {
            string[][] titled = [["Tree census"], [], .. rows];
            return CensusWriter.Workbook(("Sheet1", Maybe(form) ? titled : rows));
        }

        var lines = Lines(rows, form);
        var utf8WithoutMark = new UTF8Encoding(false);
        Encoding[] encodings =
            [utf8WithoutMark, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1];
        var encoding = Any(form, encodings);
        var lineEnd = Any(form, "\n", "\r\n", "\r");
        var text = string.Join(lineEnd, lines) + Any(form, "", lineEnd);
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(text)];
        return Maybe(form) ? CensusWriter.Gzip(bytes) : bytes;
    }

    private static List<string> Lines(string[][] rows, Random form)
    {
        var separator = Any(form, ",", ";", "\t", " ");
        var isOneColumn = rows[0].Length == 1;
        var zero = separator == " " || isOneColumn ? "0" : Any(form, "0", "", "NA");
        var numberFormat = Any(form, "0", "0.0", "0.####e+00", "#,0");
        var usesComma = separator == ";" && !isOneColumn && Maybe(form);
        var marks = usesComma
            ? new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." }
            : NumberFormatInfo.InvariantInfo;
        var quotesAll = Maybe(form);
        var padding = separator != " " && Maybe(form) ? " " : "";
        string Cell(string text)
        {
            if (int.TryParse(text, out var count))
            {
                text = count == 0 ? zero : count.ToString(numberFormat, marks);
            }

            var isQuoted = quotesAll || text.Contains(separator, StringComparison.Ordinal);
            return padding + (isQuoted ? $"\"{text}\"" : text) + padding;
        }

        List<string> lines = [.. rows.Select(row => string.Join(separator, row.Select(Cell)))];
        if (Maybe(form))
        {
            lines[0] = lines[0].ToUpperInvariant();
        }

        var blankAt = form.Next(lines.Count);
        if (Maybe(form))
        {
            lines.Insert(blankAt, "");
        }

        if (Maybe(form))
        {
            lines.Insert(0, Any(form, "# counted in June, by two of us", "Baumzählung"));
        }

        return lines;
    }

    private static byte[] Mutated(byte[] seed, Random random)
    {
        List<byte> bytes = [.. seed];
        for (var edits = random.Next(1, 4); edits > 0; edits--)
        {
            var at = random.Next(bytes.Count + 1);
            var cut = random.Next(3) == 0 ? random.Next(30) : random.Next(2);
            bytes.RemoveRange(at, Math.Min(bytes.Count - at, cut));
            byte[] inserted = random.Next(4) switch
            {
                0 => [],
                1 => [(byte)random.Next(256)],
                _ => Encoding.UTF8.GetBytes(Any(random, Insertions)),
            };
            bytes.InsertRange(at, inserted);
        }

        return [.. bytes];
    }

    private void Fuzz(byte[][] seeds, Func<string, Outcome> read)
    {
        var random = new Random(1);
        HashSet<int> codes = [];
        Directory.CreateDirectory(In("specs"));
        for (var round = 0; round < 800; round++)
        {
            var bytes = Mutated(seeds[round % seeds.Length], random);
            File.WriteAllBytes(In("specs/mutant"), bytes);
            var outcome = read(In("specs/mutant"));
            Assert.True(outcome.Code is 0 or 2, $"round {round}: {outcome.Errors}\n{Encoding.Latin1.GetString(bytes)}");
            codes.Add(outcome.Code);
        }

        Assert.Equal([0, 2], codes.Order());
    }

    private sealed record Tally(string Site, string Species, int Count);
}
