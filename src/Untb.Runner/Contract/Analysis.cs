using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>
/// A step under `analyses` or `tests`. Its base class sets what it sees: <see cref="SampleAnalysis"/>,
/// <see cref="DatasetAnalysis"/>, <see cref="CellAnalysis"/>, <see cref="SweepAnalysis"/> or
/// <see cref="Calculation"/>.
/// </summary>
public abstract class Analysis : Step
{
    private protected Analysis() { }

    /// <summary>Whether it goes under `tests`.</summary>
    public virtual bool IsTest => Test is not null;

    /// <summary>What makes it a test of neutrality, whose power is counted; null for any other analysis.</summary>
    public virtual HypothesisTest? Test => null;

    /// <summary>Whether it takes densities and percentages. Otherwise a census with fractions is refused.</summary>
    public virtual bool AcceptsFractions => false;

    /// <summary>What made it, if the spec chose its name.</summary>
    internal virtual AnalysisType? Type => null;

    /// <summary>What it reads.</summary>
    internal abstract IReadOnlyList<Input> Inputs { get; }

    /// <summary>Whether it runs once for each test in the spec, whose name its rows then carry.</summary>
    internal bool IsPerTest => Inputs.Any(input => input.Kind is InputKind.EachTest or InputKind.StepForEachTest);

    /// <summary>An analysis that has a test as one of its parts may be listed under either heading.</summary>
    internal bool MayBeUnderTests => IsTest || Test is not null;

    /// <summary>The estimates that it gives to the <see cref="Overview"/>. Their intervals come with them.</summary>
    internal virtual IReadOnlyList<string> Highlights => [];

    /// <summary>The table that has those, with a row for each sample or dataset.</summary>
    internal virtual TableSchema HighlightedTable => Tables[0];

    /// <summary>Which of a sample's rows there has them, if it has several.</summary>
    internal virtual bool IsHighlighted(Row row) => true;

    internal bool ReadsSamples => Inputs.Contains(Input.Samples);

    internal override IReadOnlyList<TableSchema> PublishedTables =>
        [.. base.PublishedTables.Select(table => table with { Columns = [.. table.Columns, .. AddedTo(table)] })];

    internal override bool IsLight => Inputs.Count > 0 && !ReadsSamples;

    // What compares cells leads, then tests and what sums up a cell, then what sees a dataset, and then the model.
    internal override int Prominence =>
        Scope switch
        {
            Scope.Sweep or Scope.Groups => 4,
            Scope.Run => 2,
            _ when MayBeUnderTests => 3,
            Scope.Cell when Inputs.Count > 0 => 3,
            Scope.Occasion or Scope.Dataset => 2,
            _ => 0,
        };

    internal override Section Section => IsTest ? Section.Test : Section.Analysis;

    /// <summary>Analyses that a spec gets along with this one, with their defaults unless it names them too.</summary>
    public virtual IEnumerable<string> Brings(SourceKind source) => [];

    /// <summary>Defaults that follow from the spec's other analyses, and go before the options' own.</summary>
    internal virtual Options DefaultsBeside(IEnumerable<Analysis> analyses, Func<Option, bool> isWritten) =>
        Options.Empty;

    /// <summary>Defaults that follow from the datasets, and go before the options' own.</summary>
    internal virtual Options DefaultsFor(DatasetShape shape) => Options.Empty;

    /// <summary>Finds what is wrong with applying it to such datasets.</summary>
    internal virtual IEnumerable<OptionProblem> Check(Options options, DatasetShape shape) => [];

    /// <summary>Whether `power` counts its test. On a lone census, only those under `tests` count.</summary>
    internal bool FeedsPower(DatasetShape shape) => IsTest || shape.IsRepeated;

    /// <summary>Its test under some options, where they change the question or leave the test out.</summary>
    internal virtual HypothesisTest? TestWith(Options options) => Test;

    private Column[] AddedTo(TableSchema table)
    {
        if (IsPerTest)
        {
            return [Identity.Test];
        }

        return Test?.Table.Name == table.Name ? Test.AddedColumns : [];
    }
}
