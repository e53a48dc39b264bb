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

    public static Style Muted { get; } = new(OxyColor.Parse("#a6a6a6"), MarkerType.Circle, LineStyle.Solid);

    public static Style Reference { get; } = new(OxyColors.Black, MarkerType.Cross, LineStyle.Solid);

    public bool IsHollow { get; init; }

    public static Style Numbered(int index) =>
        new(
            OxyColor.Parse(Colours[index % Colours.Length]),
            Markers[index % Markers.Length],
            Lines[index < 3 * Colours.Length ? index / Colours.Length : 0]
        );
}
