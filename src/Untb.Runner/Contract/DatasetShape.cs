using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>What is known of a cell's datasets before anything is computed.</summary>
/// <param name="Source">Where they come from.</param>
/// <param name="Samples">The number of samples in each.</param>
/// <param name="Sizes">The individuals in each of those, or their means, if that is known.</param>
internal sealed record DatasetShape(SourceKind Source, int Samples, IReadOnlyList<long>? Sizes)
{
    /// <summary>Whether the samples have names, as those of a census and a model's sites do.</summary>
    public bool NamesSamples { get; init; }

    /// <summary>Whether the samples hold only some of the individuals of their source.</summary>
    public bool IsSubsampled { get; init; }

    /// <summary>Whether each dataset is drawn from several times.</summary>
    public bool HasDraws { get; init; }

    /// <summary>Whether the census says which higher taxa its species belong to.</summary>
    public bool HasLineages { get; init; }

    /// <summary>The number of groups that `by` makes of the census, of which this is one; 0 without `by`.</summary>
    public int Groups { get; init; }

    /// <summary>Columns, such as a year, that tell apart samples which share one row of metadata.</summary>
    public IReadOnlyList<string> WithinSites { get; init; } = [];

    /// <summary>The time of each sample, beside <see cref="Sizes"/>; null if the samples have none.</summary>
    public IReadOnlyList<Moment>? Times { get; init; }

    /// <summary>Whether individuals are tagged, so that the samples say how many survived.</summary>
    public bool HasSurvivors { get; init; }

    /// <summary>The most samples that there are at any one time.</summary>
    public int Sites => Times is null ? Samples : Times.CountBy(time => time).Max(each => each.Value);

    /// <summary>Whether there are many datasets that differ only by chance.</summary>
    public bool IsRepeated => Source == SourceKind.Model || HasDraws;

    /// <summary>The number of parts of each dataset that a step of some scope sees in turn.</summary>
    public int PartsAt(Scope scope) =>
        scope switch
        {
            Scope.Sample => Samples,
            Scope.Series => Sites,
            Scope.Occasion => Times?.Distinct().Count() ?? 1,
            _ => 1,
        };

    /// <summary>The labels that a step's rows get from them.</summary>
    public IEnumerable<Column> LabelsAt(Scope scope)
    {
        if (scope <= Scope.Dataset && Source == SourceKind.Model)
        {
            yield return Identity.Replicate;
        }

        if (scope <= Scope.Dataset && HasDraws)
        {
            yield return Identity.Draw;
        }

        if (scope is Scope.Sample or Scope.Series && NamesSamples)
        {
            yield return Identity.Sample;
        }

        if (scope is Scope.Sample or Scope.Occasion && Times is [var first, ..])
        {
            yield return first.Label.Column;
        }
    }
}
