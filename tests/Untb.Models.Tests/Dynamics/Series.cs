using Untb.Models.Communities;
using Untb.Models.Inference;
using Untb.Models.Randomness;

namespace Untb.Models.Tests;

/// <summary>Three censuses of one site with the species in the same order, and what the tests measure.</summary>
internal sealed record Series(int[] First, int[] Second, int[] Third)
{
    public static IReadOnlyDictionary<string, Func<Series, double>> Measures { get; } =
        new Dictionary<string, Func<Series, double>>
        {
            ["first richness"] = series => new Community(series.First).Richness,
            ["first singletons"] = series => new Community(series.First).Singletons,
            ["first Shannon index"] = series => Diversity.Shannon(new Community(series.First)),
            ["first dominant"] = series => series.First.Max(),
            ["last richness"] = series => new Community(series.Third).Richness,
            ["last Shannon index"] = series => Diversity.Shannon(new Community(series.Third)),
            ["squared change"] = series => Sum(series.First, series.Second, (a, b) => (b - a) * (b - a)),
            ["squared change over both"] = series => Sum(series.First, series.Third, (a, b) => (b - a) * (b - a)),
            ["relative squared change"] = series =>
                Sum(series.Second, series.Third, (a, b) => (b - a) * (b - a) / Math.Max(1, a + b)),
            ["lost"] = series => Sum(series.First, series.Second, (a, b) => a > 0 && b == 0 ? 1 : 0),
            ["gained"] = series => Sum(series.Second, series.Third, (a, b) => a == 0 && b > 0 ? 1 : 0),
            ["returned"] = series =>
                series.First.Zip(series.Second, series.Third).Count(each => each is ( > 0, 0, > 0)),
        };

    public static Series Of(SiteTable table, int site = 0) =>
        new(Counts(table, 3 * site), Counts(table, 3 * site + 1), Counts(table, 3 * site + 2));

    public static Series Of(Func<int[]> census, Action advance)
    {
        var first = census();
        advance();
        var second = census();
        advance();
        return new(first, second, census());
    }

    public static int[] Counts(SiteTable table, int sample) =>
        [
            .. Enumerable
                .Range(0, table.SpeciesCount)
                .Select(species => table.Occurrences(species).FirstOrDefault(each => each.Sample == sample).Count),
        ];

    public static double Sum(int[] before, int[] after, Func<double, double, double> term) =>
        before.Zip(after, (a, b) => term(a, b)).Sum();

    /// <summary>Each measure's mean must agree within 4.42 standard errors of the difference.</summary>
    public static void AssertAlike(int replicates, Func<Random, Series> plain, Func<RandomSource, Series> actual)
    {
        var expected = Statistics.Draw(replicates, random => plain(new Random(random.NextInt(int.MaxValue))), seed: 2);
        var found = Statistics.Draw(replicates, actual);
        Assert.All(Measures, measure =>
        {
            var (mean, error) = Estimate.Of(expected.Select(measure.Value));
            Statistics.AssertMean(mean, found.Select(measure.Value), error);
        });
    }
}
