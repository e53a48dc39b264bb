using OxyPlot;
using OxyPlot.Axes;
using Untb.Runner.Tables;

namespace Untb.Runner.Reports.Figures;

/// <summary>The range of one axis, and its ticks.</summary>
internal sealed record Scale(double Low, double High, bool IsLog, bool IsWhole)
{
    private const string Superscripts = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    // The room that a slanted label needs along the axis, and the most that one may take of the panel.
    private const double SlantedRoom = 19;
    private const int MostLetters = 32;

    public Zero? Zero { get; init; }

    /// <summary>Where an arrow that points past the upper end is just whole.</summary>
    public double NearTop => IsLog ? High / Math.Pow(High / Low, 0.02) : High - 0.02 * (High - Low);

    /// <summary>The height that these names need below a panel's axis, beyond that of one line.</summary>
    public static int ExtraHeight(IReadOnlyList<string> categories, double length) =>
        FitsLevel(categories, length) ? 0 : (int)(0.85 * Widest(categories));

    /// <summary>How far slanted names reach to the left of the axis.</summary>
    public static double Overhang(IReadOnlyList<string> categories, double length) =>
        FitsLevel(categories, length) ? 0 : 0.5 * (Widest(categories) - length / categories.Count);

    /// <summary>A range with a margin around the values, except at a zero that bars stand on.</summary>
    public static Scale Around(IEnumerable<double> values, bool isLog, double margin = 0.04, bool fromZero = false)
    {
        var usable = values
            .Where(value => Math.Abs(value) < 1e150 && (!isLog || value > 1e-150))
            .DefaultIfEmpty(1)
            .ToList();
        var low = usable.Min();
        var high = usable.Max();
        if (isLog)
        {
            var factor = high > low * 1.001 ? Math.Pow(high / low, margin) : 2;
            return new(low / (fromZero ? 2 : factor), high * factor, IsLog: true, IsWhole: false);
        }

        if (fromZero)
        {
            low = Math.Min(low, 0);
            high = Math.Max(high, 0);
        }

        var hasSpread = high - low > 1e-9 * Math.Abs(high);
        var pad = hasSpread ? (high - low) * margin : Math.Max(Math.Abs(high) * 0.1, 0.5);
        var bottom = fromZero && low == 0 ? 0 : low - pad;
        return new(bottom, high + pad, IsLog: false, IsWhole: usable.TrueForAll(double.IsInteger));
    }

    public double Clamp(double value) => Math.Clamp(value, Low, High);

    /// <param name="position">Which side it is on.</param>
    /// <param name="title">Made smaller if it is longer than the axis.</param>
    /// <param name="categories">The names at 0, 1, …, if it has any.</param>
    /// <param name="length">About how many pixels it will have.</param>
    public Axis ToAxis(AxisPosition position, string title, IReadOnlyList<string> categories, double length)
    {
        var isUpright = position == AxisPosition.Left;
        var axis = NewAxis();
        axis.Position = position;
        axis.Minimum = Low;
        axis.Maximum = High;
        (axis.Title, axis.TitleFontSize) = Panel.Fitted(title, length);
        axis.ClipTitle = false;
        axis.AxisTitleDistance = isUpright ? 14 : 8;
        axis.AxislineStyle = LineStyle.Solid;
        axis.AxislineColor = OxyColors.DimGray;
        axis.TicklineColor = OxyColors.DimGray;
        axis.MajorGridlineStyle = LineStyle.Solid;
        axis.MajorGridlineColor = OxyColor.FromRgb(236, 236, 236);
        axis.MajorTickSize = 5;
        axis.IntervalLength = isUpright ? 40 : Math.Max(56, TextMeasurer.Width(Tick(Math.Round(High)), 12) + 16);
        axis.MinimumMajorStep = IsWhole ? 1 : 0;
        axis.LabelFormatter = Tick;
        if (categories.Count > 0)
        {
            var isLevel = FitsLevel(categories, length);
            axis.MajorStep = axis.MinorStep = isLevel ? 1 : Math.Ceiling(categories.Count * SlantedRoom / length);
            axis.MajorGridlineStyle = LineStyle.None;
            axis.Angle = isLevel ? 0 : -60;
            axis.LabelFormatter = value =>
                Panel.Literal(categories.ElementAtOrDefault((int)Math.Round(value)) ?? "", MostLetters);
        }

        return axis;
    }

    private static double Widest(IReadOnlyList<string> categories) =>
        categories.Select(name => TextMeasurer.Width(Panel.Literal(name, MostLetters), 12)).DefaultIfEmpty().Max();

    // OxyPlot keeps up to half a label free at each end.
    private static bool FitsLevel(IReadOnlyList<string> categories, double length) =>
        (Widest(categories) + 8) * (categories.Count + 1) <= length;

    private Axis NewAxis()
    {
        if (!IsLog)
        {
            return new LinearAxis { MinorTickSize = 0 };
        }

        if (Zero is not null)
        {
            return new LogAxisWithZero(Zero);
        }

        return High > 8 * Low ? new LogarithmicAxis() : new NarrowLogAxis();
    }

    private string Tick(double value)
    {
        if (value == Zero?.Place)
        {
            return "0";
        }

        var power = Math.Round(Math.Log10(value));
        var isPowerOfTen = Math.Abs(value / Math.Pow(10, power) - 1) < 1e-9;
        if (IsLog && isPowerOfTen && Math.Abs(power) > 3)
        {
            var sign = power < 0 ? "⁻" : "";
            var digits = string.Concat($"{Math.Abs(power)}".Select(digit => Superscripts[digit - '0']));
            return $"10{sign}{digits}";
        }

        var isZeroButForRounding = !IsLog && Math.Abs(value) < 1e-9 * (High - Low);
        return NumberText.Rounded(isZeroButForRounding ? 0 : value, 7).Replace('-', '−');
    }

    // Within a decade there may be no power of ten to label, so the ticks are spaced as on a linear axis.
    private sealed class NarrowLogAxis : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            var step = Math.Pow(10, Math.Floor(Math.Log10(ActualMaximum - ActualMinimum)));
            step /= ActualMaximum - ActualMinimum < 2.5 * step ? 2 : 1;
            majorTickValues = CreateTickValues(ActualMinimum, ActualMaximum, step);

            // The ticks crowd towards the upper end, where not all have room for a label.
            var nearest = Math.Pow(ActualMaximum / ActualMinimum, 0.14);
            majorLabelValues = [];
            foreach (var tick in majorTickValues)
            {
                if (majorLabelValues.Count == 0 || tick >= nearest * majorLabelValues[^1])
                {
                    majorLabelValues.Add(tick);
                }
            }

            minorTickValues = [];
        }
    }

    private sealed class LogAxisWithZero(Zero zero) : LogarithmicAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues,
            out IList<double> majorTickValues,
            out IList<double> minorTickValues
        )
        {
            base.GetTickValues(out var labels, out _, out var minor);
            var clear = Math.Max(zero.Place * Math.Pow(ActualMaximum / ActualMinimum, 0.12), zero.Least / 1.5);
            majorLabelValues = majorTickValues = [zero.Place, .. labels.Where(value => value >= clear)];
            minorTickValues = [.. minor.Where(value => value >= zero.Least)];
        }
    }
}
