using OxyPlot;

namespace Untb.Runner.Reports.Figures;

/// <summary>Estimates the size of text without a font, so that a figure has the same bytes on every machine.</summary>
internal sealed class TextMeasurer : RenderContextBase
{
    public override int ClipCount => 0;

    public static double Width(string text, double fontSize) =>
        fontSize
        * text.Sum(character =>
            character switch
            {
                ' ' or '.' or ',' or 'i' or 'l' or 'j' or 't' or 'f' or 'r' or '(' or ')' => 0.31,
                'm' or 'w' or (>= 'A' and <= 'Z') => 0.75,
                >= '\u2E80' => 1,
                _ => 0.56,
            }
        );

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        new(Width(text ?? "", fontSize), fontSize * 1.15);

    public override void DrawLine(
        IList<ScreenPoint> points,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    { }

    public override void DrawPolygon(
        IList<ScreenPoint> points,
        OxyColor fill,
        OxyColor stroke,
        double thickness,
        EdgeRenderingMode edgeRenderingMode,
        double[] dashArray,
        LineJoin lineJoin
    )
    { }

    public override void DrawText(
        ScreenPoint p,
        string text,
        OxyColor fill,
        string fontFamily,
        double fontSize,
        double fontWeight,
        double rotate,
        HorizontalAlignment halign,
        VerticalAlignment valign,
        OxySize? maxSize
    )
    { }

    public override void PushClip(OxyRect clippingRectangle) { }

    public override void PopClip() { }
}
