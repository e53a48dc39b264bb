using Untb.Runner.Censuses;
using Untb.Runner.Settings;

namespace Untb.Runner.Tests;

/// <summary>A clean table with made-up metadata added is read right or refused, never misread.</summary>
public class MetadataPropertyTests : Sandbox
{
    private const int Rounds = 900;

    private static readonly string[] Genera =
        ["Acera", "Betula", "Carya", "Dirca", "Erica", "Ficus", "Gaura", "Hedera"];

    [Fact]
    public void Made_up_columns_and_rows_are_never_counted()
    {
        List<string> faults = [];
        var read = 0;
        for (var round = 0; round < Rounds; round++)
        {
            var random = new Random(round);
            var counts = Community(random);
            var rows = (round % 3) switch
            {
                0 => Matrix(counts, random),
                1 => Transposed(Matrix(counts, random), "species"),
                _ => Records(counts, random),
            };
            var text = string.Join('\n', rows.Select(row => string.Join(',', row)));
            var inquiry = new CensusReader(Write("a.csv", text), "a.csv").Inquire(Options.Empty);
            var right = Enumerable
                .Range(0, counts[0].Length)
                .Select(at => (double)counts.Sum(site => site[at]))
                .Order();
            bool IsRight(Offer offer) => offer.Census.Pooled.Amounts.Order().SequenceEqual(right.Where(sum => sum > 0));
            read += inquiry.IsSure ? 1 : 0;
            if (!inquiry.Readings.Any(IsRight))
            {
                faults.Add($"round {round} was {(inquiry.IsSure ? "misread" : "not offered its reading")}:\n{text}");
            }
        }

        Assert.True(faults.Count == 0, $"{faults.Count} faults\n{string.Join('\n', faults.Take(12))}");

        // Refusing everything would pass the test above.
        Assert.InRange(read, Rounds / 4, Rounds);
    }

    // Counts by site and species, with a few common species and many rare ones.
    private static int[][] Community(Random random)
    {
        var means = Enumerable.Range(0, random.Next(4, 17)).Select(_ => Math.Exp(4 * random.NextDouble() - 1)).ToList();
        int Count(double mean) => (int)(-mean * Math.Log(1 - random.NextDouble()));
        return [.. Enumerable.Range(0, random.Next(3, 13)).Select(_ => means.Select(Count).ToArray())];
    }

    private static string Species(int index) =>
        $"{Genera[index % Genera.Length]} {(index < Genera.Length ? "alba" : "nigra")}";

    // No vocabulary can know these.
    private static string MadeUpName(Random random)
    {
        var word = "";
        for (var syllables = random.Next(2, 4); syllables > 0; syllables--)
        {
            word += $"{"bdfgklmprstvz"[random.Next(13)]}{"eiou"[random.Next(4)]}";
        }

        return random.Next(3) switch
        {
            0 => $"{word}x",
            1 => $"{word.ToUpperInvariant()}X",
            _ => $"{word}_q",
        };
    }

    private static string[] MadeUpValues(Random random, int[][] counts)
    {
        var start = random.Next(1, 500);
        var kind = random.Next(9);
        string Value(int[] site, int index) =>
            kind switch
            {
                0 => $"{index + 1}",
                1 => $"{start}",
                2 => $"{5_400_000 + random.Next(9000)}",
                3 => $"{1990 + random.Next(30)}",
                4 => $"{4 + 3 * random.NextDouble():f2}",
                5 => $"{site.Sum()}",
                6 => $"{site.Count(count => count > 0)}",
                7 => $"{start + random.Next(300)}",
                _ => $"{random.Next(4)}",
            };

        return [.. counts.Select(Value)];
    }

    private static List<List<string>> Matrix(int[][] counts, Random random)
    {
        List<List<string>> rows =
        [
            ["plot", .. counts[0].Select((_, index) => Species(index))],
        ];
        rows.AddRange(
            counts.Select(List<string> (site, index) => [$"P{index + 1}", .. site.Select(count => $"{count}")])
        );
        for (var added = random.Next(1, 4); added > 0; added--)
        {
            Insert(rows, random.Next(2) == 0 ? 1 : rows[0].Count, MadeUpName(random), MadeUpValues(random, counts));
        }

        return rows;
    }

    private static List<List<string>> Records(int[][] counts, Random random)
    {
        List<List<string>> rows = [["plot", "species", random.Next(2) == 0 ? "count" : MadeUpName(random)]];
        List<int> siteOfRow = [];
        for (var site = 0; site < counts.Length; site++)
        {
            for (var species = 0; species < counts[site].Length; species++)
            {
                if (counts[site][species] > 0)
                {
                    rows.Add([$"P{site + 1}", Species(species), $"{counts[site][species]}"]);
                    siteOfRow.Add(site);
                }
            }
        }

        for (var added = random.Next(1, 4); added > 0; added--)
        {
            var bySite = MadeUpValues(random, counts);
            var column = random.Next(rows[0].Count + 1);
            Insert(rows, column, MadeUpName(random), [.. siteOfRow.Select(site => bySite[site])]);
        }

        return rows;
    }

    private static void Insert(List<List<string>> rows, int column, string name, string[] values)
    {
        foreach (var (row, value) in rows.Zip(values.Prepend(name)))
        {
            row.Insert(column, value);
        }
    }

    private static List<List<string>> Transposed(List<List<string>> rows, string corner)
    {
        rows[0][0] = corner;
        return [.. rows[0].Select((_, column) => rows.ConvertAll(row => row[column]))];
    }
}
