using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>One combination of the grid's values, with every option checked.</summary>
internal sealed record Cell(long Seed, int Replicates, IReadOnlyList<(Analysis Step, Options Options)> Analyses)
{
    /// <summary>Its value on each axis, and then its <see cref="Group"/>.</summary>
    public IReadOnlyList<Label> Labels { get; init; } = [];

    /// <summary>Its value in each column of `by`.</summary>
    public IReadOnlyList<Label> Group { get; init; } = [];

    /// <summary>The labels that it shares with the other groups of its census.</summary>
    public IReadOnlyList<Label> GridLabels => [.. Labels.SkipLast(Group.Count)];

    /// <summary>Those of its analyses that are tests here, in their order.</summary>
    public required IReadOnlyDictionary<Analysis, HypothesisTest> Tests { get; init; }

    /// <summary>The steps between its source and its analyses.</summary>
    public required IReadOnlyList<(Preparation Step, Options Options)> Preparations { get; init; }

    /// <summary>Its datasets as the analyses see them.</summary>
    public required DatasetShape Shape { get; init; }

    public LoadedCensus? Census { get; init; }

    public ModelSource? Model { get; init; }

    /// <summary>The calibration of the model's unknowns, with the options that go into its key.</summary>
    public (TargetsStep Step, Options Options)? Calibration { get; init; }

    /// <summary>The caution, if any, that an analysis takes repeated censuses for independent samples.</summary>
    public string? CautionOfRepeats
    {
        get
        {
            var step = Analyses.Select(each => each.Step).OfType<DatasetAnalysis>().FirstOrDefault(Compares);
            return Census is null || step is null
                ? null
                : UndeclaredTimes.Caution(Census.Census, Census.Options, step.Name);

            bool Compares(DatasetAnalysis analysis) => analysis.ComparesSamples && Shape.Samples > 1;
        }
    }

    /// <summary>Every step of the cell, upstream first.</summary>
    public IEnumerable<(Step Step, Options Options)> Steps
    {
        get
        {
            if (Calibration is { } calibration)
            {
                yield return calibration;
            }

            if (Model is not null)
            {
                yield return (Model.Model, Model.ModelOptions);
            }

            foreach (var preparation in Preparations)
            {
                yield return preparation;
            }

            foreach (var analysis in Analyses)
            {
                yield return analysis;
            }
        }
    }

    public CellSettings Settings()
    {
        OrderedDictionary<Component, Options> components = [];
        if (Calibration is { } calibration)
        {
            components[calibration.Step] = calibration.Options.Group(TargetsStep.Key)!;
        }

        if (Model is not null)
        {
            components[Model.Model] = Model.ModelOptions;
        }

        if (Model?.Metacommunity is { } metacommunity)
        {
            components[metacommunity] = Model.MetacommunityOptions;
        }

        foreach (var analysis in Analyses)
        {
            components[analysis.Step] = analysis.Options;
        }

        return new CellSettings(Labels, Seed, Replicates, components, Tests)
        {
            Preparations = Preparations,
            Shape = Shape,
            Group = Group,
        };
    }
}
