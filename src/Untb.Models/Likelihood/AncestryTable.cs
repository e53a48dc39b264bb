using System.Runtime.Intrinsics;
using Untb.Models.Numerics;

namespace Untb.Models.Likelihood;

/// <summary>
/// ln Pₙ and the first three cumulants of a species' number of ancestors, at fixed stations along the ridge. They
/// depend on n alone, so a sample's are a weighted sum of rows. Rows are built when first needed. Past n = 1,024
/// they are interpolated between knots, which keeps the whole table under 3 MB.
/// An entry's four lanes are ln Pₙ, κ₁, κ₂ and κ₃. See docs/likelihood.md, "The saddle-point formula".
/// </summary>
internal static class AncestryTable
{
    // Every n up to this has a row of its own.
    private const int Dense = 1024;

    // For n up to 10⁷ the interpolated ln Pₙ was within 4·10⁻⁶ of the direct one; with 4 knots, within 6·10⁻⁵.
    private const int KnotsPerDoubling = 8;

    // From Dense to the greatest int.
    private const int Doublings = 21;

    // Half the gap in ln w between the four points whose differences give the cumulants. At 10⁻² the scan broke its
    // error bound sevenfold; at 10⁻⁴ its worst error was the same as here.
    private const double DifferenceStep = 1e-3;

    private static readonly Vector256<double> Offsets = Vector256.Create(-3.0, -1, 1, 3) * DifferenceStep;

    private static readonly int[] Knots =
    [
        .. Enumerable
            .Range(-1, Doublings * KnotsPerDoubling + 2)
            .Select(k => (int)Math.Min(int.MaxValue, Dense * Math.Pow(2, (double)k / KnotsPerDoubling))),
    ];

    private static readonly Station[] Stations =
    [
        .. Enumerable.Range(1, Ridge.Intervals - 1).Select(number => new Station(number)),
    ];

    // Two threads may build the same row at once; both get the same numbers.
    private static readonly Vector256<double>[]?[] Rows = new Vector256<double>[Dense + 1 + Knots.Length][];
    private static readonly double[]?[] DenseWeights = new double[Dense + 1][];

    /// <summary><see cref="AncestorPolynomials.Weights"/>, kept for the commoner n.</summary>
    public static double[] Weights(int n, double[] space) =>
        n <= Dense
            ? DenseWeights[n] ??= [.. AncestorPolynomials.Weights(n, space)]
            : AncestorPolynomials.Weights(n, space);

    /// <summary>
    /// Fills in a sample's totals for as many stations as there is room for, from the first (1 or more).
    /// </summary>
    public static void Sum(Spectrum sample, int first, Span<Vector256<double>> totals)
    {
        totals.Clear();
        var classes = sample.Classes;
        for (; classes.Length >= 4 && classes[3].Abundance <= Dense; classes = classes[4..])
        {
            AddFour(classes, first, totals);
        }

        foreach (var (n, species) in classes)
        {
            if (n <= Dense)
            {
                Add(RowOf(n), species, first, totals);
            }
            else
            {
                AddInterpolated(n, species, first, totals);
            }
        }
    }

    private static Vector256<double>[] RowOf(int n) => Rows[n] ??= BuildRow(n);

    // Four rows in one pass spare three of four loads and stores of the totals.
    private static void AddFour(
        ReadOnlySpan<(int Abundance, int Species)> classes,
        int first,
        Span<Vector256<double>> totals
    )
    {
        var a = RowOf(classes[0].Abundance).AsSpan(first - 1, totals.Length);
        var b = RowOf(classes[1].Abundance).AsSpan(first - 1, totals.Length);
        var c = RowOf(classes[2].Abundance).AsSpan(first - 1, totals.Length);
        var d = RowOf(classes[3].Abundance).AsSpan(first - 1, totals.Length);
        double inA = classes[0].Species;
        double inB = classes[1].Species;
        double inC = classes[2].Species;
        double inD = classes[3].Species;
        for (var at = 0; at < totals.Length; at++)
        {
            totals[at] += a[at] * inA + b[at] * inB + (c[at] * inC + d[at] * inD);
        }
    }

    // Lagrange's cubic in n through four knots, which is exact where Pₙ is a pure power.
    private static void AddInterpolated(int n, int species, int first, Span<Vector256<double>> totals)
    {
        var lowest = Math.Min((int)(KnotsPerDoubling * Math.Log2((double)n / Dense)), Knots.Length - 4);
        for (var knot = lowest; knot < lowest + 4; knot++)
        {
            double numerator = species;
            double denominator = 1;
            for (var other = lowest; other < lowest + 4; other++)
            {
                if (other != knot)
                {
                    numerator *= n - Knots[other];
                    denominator *= Knots[knot] - Knots[other];
                }
            }

            Add(Rows[Dense + 1 + knot] ??= BuildRow(Knots[knot]), numerator / denominator, first, totals);
        }
    }

    private static void Add(Vector256<double>[] row, double weight, int first, Span<Vector256<double>> totals)
    {
        var entries = row.AsSpan(first - 1, totals.Length);
        for (var station = 0; station < totals.Length; station++)
        {
            totals[station] += entries[station] * weight;
        }
    }

    private static Vector256<double>[] BuildRow(int n)
    {
        var weights = AncestorPolynomials.Weights(n, new double[AncestorPolynomials.MostWeights]);
        var row = new Vector256<double>[Stations.Length];
        for (var index = 0; index < row.Length; index++)
        {
            var station = Stations[index];
            row[index] =
                n * station.PurePower[0] > AncestorPolynomials.PurePowerFrom
                    ? station.PurePower * n
                    : Cumulants(Map(station.Polynomials.Evaluate(n, weights).Re, Math.Log));
        }

        return row;
    }

    private static Vector256<double> Map(Vector256<double> lanes, Func<double, double> function) =>
        Vector256.Create(function(lanes[0]), function(lanes[1]), function(lanes[2]), function(lanes[3]));

    // The value and derivatives, in −ln w, of the cubic through four values at the offsets.
    private static Vector256<double> Cumulants(Vector256<double> f) =>
        Vector256.Create(
            (9 * (f[1] + f[2]) - (f[0] + f[3])) / 16,
            (27 * (f[1] - f[2]) - (f[0] - f[3])) / (48 * DifferenceStep),
            (f[0] + f[3] - (f[1] + f[2])) / (8 * DifferenceStep * DifferenceStep),
            (f[0] - f[3] - 3 * (f[1] - f[2])) / (8 * DifferenceStep * DifferenceStep * DifferenceStep)
        );

    private sealed class Station
    {
        public Station(int number)
        {
            var w = Map(Offsets, Math.Exp) * Ridge.SaddleAt(Ridge.PositionOf(number));
            Polynomials = new AncestorPolynomials().MoveTo(new Complex4(w, default), int.MaxValue);
            PurePower = Cumulants(Map(w, point => AncestorPolynomials.LogQ(point).Real));
        }

        public AncestorPolynomials Polynomials { get; }

        /// <summary>The row's entry for each individual of a species so abundant that Pₙ = qⁿ.</summary>
        public Vector256<double> PurePower { get; }
    }
}
