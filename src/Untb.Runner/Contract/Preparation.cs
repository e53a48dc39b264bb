using Untb.Models.Randomness;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Contract;

/// <summary>A step under `prepare`, from samples to samples. The analyses see what the last one gives.</summary>
internal abstract class Preparation : Step
{
    public const string Key = "prepare";

    public sealed override IReadOnlyList<TableSchema> Tables => [];

    /// <summary>Whether it takes densities and percentages. Otherwise a census with fractions is refused.</summary>
    public virtual bool AcceptsFractions => false;

    internal sealed override string Id => $"{Key}.{Name}";

    internal sealed override Section Section => Section.Prepare;

    internal sealed override Scope Scope => Scope.Dataset;

    /// <summary>What its datasets will be like, from what it is given.</summary>
    public abstract DatasetShape Reshape(DatasetShape given, Options options);

    /// <summary>Finds what is wrong with applying it to such datasets.</summary>
    public virtual IEnumerable<OptionProblem> Check(Options options, DatasetShape given) => [];

    /// <summary>What it did in some cells, as a clause: "each sample was …".</summary>
    public abstract string Describe(IReadOnlyList<Options> cells);

    /// <summary>What one dataset becomes: usually one other, but it may be several.</summary>
    public abstract IEnumerable<Dataset> Apply(Dataset dataset, Work work);

    /// <summary>Runs it within another step's work.</summary>
    public IEnumerable<Dataset> Apply(Dataset dataset, Options options, RandomSource random, Work outer) =>
        Apply(dataset, new Work(outer.Context, options, outer.Output, () => random));

    // All of a spec's preparations are told in one sentence, which the report shows once.
    public sealed override string Headline(Results results)
    {
        var steps = results.Cells.SelectMany(cell => cell.Preparations.Index());
        var clauses = steps
            .GroupBy(each => (each.Index, each.Item.Step), each => each.Item.Options)
            .Select(same => same.Key.Step.Describe([.. same]));
        var sequences = results.Cells.Select(cell => string.Join(' ', cell.Preparations.Select(each => each.Step.Id)));
        return sequences.Distinct().Count() == 1
            ? $"Before any analysis or test, {string.Join(", and then ", clauses)}."
            : $"Before any analysis or test, and depending on the cell, {string.Join(", or ", clauses)}.";
    }

    internal sealed override void Run(StepContext context, Output output)
    {
        var datasets = Dataset.ReadFrom(context);
        var prepared = new List<Dataset>[datasets.Count];
        context.Gather(output, datasets.ConvertAll(dataset => dataset.Labels), (index, warnings) =>
        {
            var work = Begin(context, warnings, () => Identity.Repetition(datasets[index].Labels));
            prepared[index] = [.. Apply(datasets[index], work)];
        });
        foreach (var dataset in prepared.SelectMany(each => each))
        {
            dataset.WriteTo(output);
        }
    }
}
