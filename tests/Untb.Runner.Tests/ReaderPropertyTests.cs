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
            var (shape, form) = (round % 7, new Random(round));
            var bytes = Save(Shape(counts, shape), hasLabels: shape is < 2 or 4, form);
            File.WriteAllBytes(In("census"), bytes);
            var expected = (shape is 4 or 5 ? counts[..1] : counts).Select(site =>
                string.Join(' ', site.Where(count => count > 0).Order())
            );
            string[] Read() =>
                [
                    .. CensusReader
                        .Read(In("census"), "census", Options.Empty)
                        .Samples.Select(sample => string.Join(' ', sample.Amounts.Order())),
                ];
            if (Record.Exception(() => Assert.Equal(expected, Read())) is { } fault)
            {
                faults.Add(
                    $"round {round}: {SafeText.Plain(fault.Message)} in {SafeText.Shortened(Encoding.Latin1.GetString(bytes).Replace("\0", "", StringComparison.Ordinal).ReplaceLineEndings("¶"), 150)}"
                );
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
                CensusWriter.Workbook(
                    (
                        "A",
                        [
                            ["species", "n"],
                            ["a", "1"],
                        ]
                    )
                ),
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

    private static string[][] Shape(int[][] counts, int shape)
    {
        string[] species = Names[..counts[0].Length],
            sites = [.. counts.Select((_, index) => $"P{index + 1}")];
        var cells = sites
            .SelectMany(
                (site, row) => species.Select((name, column) => (Site: site, Name: name, Count: counts[row][column]))
            )
            .ToList();
        return shape switch
        {
            0 =>
            [
                ["Plot", .. species],
                .. sites.Select(string[] (site, row) => [site, .. counts[row].Select(count => $"{count}")]),
            ],
            1 =>
            [
                ["Taxon", .. sites],
                .. species.Select(string[] (name, column) => [name, .. counts.Select(site => $"{site[column]}")]),
            ],
            2 =>
            [
                ["Site", "Species", "Abundance"],
                .. cells.Select(string[] (cell) => [cell.Site, cell.Name, $"{cell.Count}"]),
            ],
            3 =>
            [
                ["count", "sp", "station"],
                .. cells
                    .Where(cell => cell.Count > 0)
                    .Select(string[] (cell) => [$"{cell.Count}", cell.Name, cell.Site]),
            ],
            4 =>
            [
                ["species", "n"],
                .. species.Select(string[] (name, column) => [name, $"{counts[0][column]}"]),
            ],
            5 => [.. counts[0].Select(string[] (count) => [$"{count}"])],
            _ =>
            [
                ["quadrat", "latin"],
                .. cells.SelectMany(cell => Enumerable.Repeat<string[]>([cell.Site, cell.Name], cell.Count)),
            ],
        };
    }

    private static byte[] Save(string[][] rows, bool hasLabels, Random form)
    {
        T Any<T>(params T[] choices) => choices[form.Next(choices.Length)];
        bool Maybe() => form.Next(4) == 0;
        if (hasLabels && Maybe())
        {
            rows =
            [
                .. rows,
                [
                    "TOTAL",
                    .. Enumerable
                        .Range(1, rows[0].Length - 1)
                        .Select(column => $"{rows[1..].Sum(row => int.Parse(row[column]))}"),
                ],
            ];
        }

        if (form.Next(8) == 0)
        {
            return CensusWriter.Workbook(
                (
                    "Sheet1",
                    Maybe()
                        ?
                        [
                            ["Tree census"],
                            [],
                            .. rows,
                        ]
                        : rows
                )
            );
        }

        var separator = Any(",", ";", "\t", " ");
        var (zero, number) = (
            separator == " " || rows[0].Length == 1 ? "0" : Any("0", "", "NA"),
            Any("0", "0.0", "0.####e+00", "#,0")
        );
        var (usesComma, quotesAll, padding) = (
            separator == ";" && rows[0].Length > 1 && Maybe(),
            Maybe(),
            separator != " " && Maybe() ? " " : ""
        );
        string Cell(string text)
        {
            var isNumber = int.TryParse(text, out var count);
            text =
                !isNumber ? text
                : count == 0 ? zero
                : string.Concat(
                    count
                        .ToString(number)
                        .Select(mark =>
                            !usesComma
                                ? mark
                                : mark switch
                                {
                                    '.' => ',',
                                    ',' => '.',
                                    _ => mark,
                                }
                        )
                );
            return padding
                + (quotesAll || text.Contains(separator, StringComparison.Ordinal) ? $"\"{text}\"" : text)
                + padding;
        }

        List<string> lines = [.. rows.Select(row => string.Join(separator, row.Select(Cell)))];
        lines[0] = Maybe() ? lines[0].ToUpperInvariant() : lines[0];
        lines.InsertRange(form.Next(lines.Count), Maybe() ? [""] : []);
        lines.InsertRange(0, Maybe() ? [Any("# counted in June, by two of us", "Baumzählung")] : []);
        var encoding = Any(
            new UTF8Encoding(false),
            Encoding.UTF8,
            Encoding.Unicode,
            Encoding.BigEndianUnicode,
            Encoding.Latin1
        );
        var lineEnd = Any("\n", "\r\n", "\r");
        byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(string.Join(lineEnd, lines) + Any("", lineEnd))];
        return Maybe() ? CensusWriter.Gzip(bytes) : bytes;
    }

    private void Fuzz(byte[][] seeds, Func<string, Outcome> read)
    {
        string[] tokens =
        [
            ",",
            ";",
            "\t",
            "\n",
            "\"",
            "#",
            "&",
            "-",
            "1e999",
            "0",
            "NA",
            " ",
            ":",
            "[",
            "{",
            "}",
            "$c",
            "*a",
            "&a ",
            "~",
            "\0",
            "fit",
            "inf",
            "? ",
            "!!",
            "\uFFFF",
        ];
        var (random, codes) = (new Random(1), new HashSet<int>());
        Directory.CreateDirectory(In("specs"));
        for (var round = 0; round < 800; round++)
        {
            List<byte> bytes = [.. seeds[round % seeds.Length]];
            for (var edits = random.Next(1, 4); edits > 0; edits--)
            {
                var at = random.Next(bytes.Count + 1);
                bytes.RemoveRange(
                    at,
                    Math.Min(bytes.Count - at, random.Next(3) == 0 ? random.Next(30) : random.Next(2))
                );
                bytes.InsertRange(
                    at,
                    random.Next(4) switch
                    {
                        0 => [],
                        1 => [(byte)random.Next(256)],
                        _ => Encoding.UTF8.GetBytes(tokens[random.Next(tokens.Length)]),
                    }
                );
            }

            File.WriteAllBytes(In("specs/mutant"), [.. bytes]);
            var outcome = read(In("specs/mutant"));
            Assert.True(
                outcome.Code is 0 or 2,
                $"round {round}: {outcome.Errors}\n{Encoding.Latin1.GetString([.. bytes])}"
            );
            codes.Add(outcome.Code);
        }

        Assert.Equal([0, 2], codes.Order());
    }
}
