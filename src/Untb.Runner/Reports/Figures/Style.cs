using OxyPlot;

namespace Untb.Runner.Reports.Figures;

/// <summary>A series' look. Marker and dashes change with the colour, so that a figure also reads in grey.</summary>
internal sealed record Style(OxyColor Colour, MarkerType Marker, LineStyle Line)
{
    public const string Font = "Helvetica, Arial, sans-serif";

    // Okabe and Ito's colours for colour-blind readers, without the yellow, which is faint on white.
    private static readonly string[] Colours =
    [
        "#0072b2",
        "#d55e00",
        "#009e73",
        "#cc79a7",
        "#e69f00",
        "#56b4e9",
        "#222222",
    ];
    private static readonly MarkerType[] Markers =
    [
        MarkerType.Circle,
        MarkerType.Square,
        MarkerType.Triangle,
        MarkerType.Diamond,
    ];
    private static readonly LineStyle[] Lines = [LineStyle.Solid, LineStyle.Dash, LineStyle.Dot];
    private static readonly double[][] Dashes = [[4, 3], [1, 2], [6, 2, 1, 2], [12, 2]];

    public static Style Muted { get; } = new(OxyColor.Parse("#a6a6a6"), MarkerType.Circle, LineStyle.Solid);

    public bool IsHollow { get; init; }

    public bool IsReference { get; private init; }

    /// <summary>The dashes and gaps of a rule, in widths of its line.</summary>
    public double[] RuleDashes { get; private init; } = Dashes[0];

    public static Style Reference(int index) =>
        new(OxyColors.Black, index % 2 == 0 ? MarkerType.Cross : MarkerType.Plus, LineStyle.Solid)
        {
            IsReference = true,
            RuleDashes = Dashes[index % Dashes.Length],
        };

    public static Style Numbered(int index) =>
        new(
            OxyColor.Parse(Colours[index % Colours.Length]),
            Markers[index % Markers.Length],
            Lines[index < 3 * Colours.Length ? index / Colours.Length : 0]
        );
}
