using Untb.Runner.Contract;
using Untb.Runner.DerivedTables;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>A spec that has passed every check.</summary>
internal sealed class Spec
{
    /// <summary>Its results folder under the output folder, such as `quickstart/bci`.</summary>
    public required string Name { get; init; }

    public required string FullPath { get; init; }

    public required string Title { get; init; }

    public required string? Description { get; init; }

    public required string? Caveat { get; init; }

    public required string Variant { get; init; }

    public required SourceKind Source { get; init; }

    public required IReadOnlyList<Cell> Cells { get; init; }

    public required IReadOnlyList<DerivedTable> DerivedTables { get; init; }

    public required IReadOnlyList<Options> Plots { get; init; }

    public required IReadOnlyList<Options> Expectations { get; init; }

    public required IReadOnlyList<LoadedCensus> Censuses { get; init; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public required ResolvedSpec Resolved { get; init; }

    /// <summary>What must be said of its censuses beside any answer.</summary>
    public IEnumerable<string> Cautions =>
        Censuses
            .SelectMany(loaded => loaded.Census.Cautions)
            .Concat(Cells.Select(cell => cell.CautionOfRepeats).OfType<string>().Take(1))
            .Distinct();

    public IReadOnlyList<Column> Axes => [.. Cells[0].Labels.Select(label => label.Column)];

    public IReadOnlyList<Step> Steps =>
        field ??= [.. Cells.SelectMany(cell => cell.Steps).Select(each => each.Step).Distinct()];

    /// <summary>Its table for the paper, if every cell has one census.</summary>
    public Overview? Overview =>
        Overview.For(
            [.. Steps.OfType<Analysis>()],
            Cells[0].Shape with
            {
                HasDraws = Cells.Any(cell => cell.Shape.HasDraws),
                Times = Cells.Select(cell => cell.Shape.Times).MaxBy(times => times?[0].IsDate),
            },
            hasFractions: Cells.Any(cell => cell.Census?.Census.FirstFraction is not null)
        );

    /// <summary>Its steps and metacommunities.</summary>
    public IEnumerable<Component> Components =>
        Steps.Concat(Cells.Select(cell => cell.Model?.Metacommunity).OfType<Component>().Distinct());

    public Results ResultsOf(IReadOnlyList<StoredTable> tables, Func<string, Table> load) =>
        new(Source, Axes, () => [.. Cells.Select(cell => cell.Settings())], tables, load);
}
