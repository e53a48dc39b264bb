using Untb.Runner.Contract;
using Untb.Runner.Reports.Figures;

namespace Untb.Runner.Reports;

/// <summary>An exhibit, ready for a page.</summary>
/// <param name="Exhibit">With its whole caption.</param>
/// <param name="Figure">Its drawing, unless it is a widget.</param>
internal sealed record ShownExhibit(Exhibit Exhibit, Figure? Figure)
{
    public string Html => Figure?.Html ?? ((Widget)Exhibit).Html;

    public string FilePath => $"figures/{Exhibit.Name}.svg";
}
