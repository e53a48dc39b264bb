using Untb.Models.Randomness;
using Untb.Runner.Settings;

namespace Untb.Runner.Contract;

/// <summary>An analysis of all the samples of a census together, or of each replicate of a model.</summary>
public abstract class DatasetAnalysis : Analysis
{
    internal const string ByReplicate = "_by_replicate";

    /// <summary>
    /// Whether it needs several samples. `check` then refuses a model that has only one site. It sees the samples of
    /// one time at once, since repeated censuses of a site are not independent.
    /// </summary>
    public virtual bool ComparesSamples => false;

    internal override Scope Scope => ComparesSamples ? Scope.Occasion : Scope.Dataset;

    internal sealed override IReadOnlyList<Input> Inputs { get; } = [Input.Samples];

    /// <summary>Adds the rows for one dataset. One that allows no estimate gets a row that says so.</summary>
    protected abstract void Analyse(Dataset dataset, Work work);

    internal sealed override void Run(StepContext context, Output output)
    {
        var datasets = Dataset.ReadFrom(context).SelectMany(dataset => dataset.Parts(Scope)).ToList();
        context.Gather(output, datasets.ConvertAll(dataset => dataset.Labels), (index, part) =>
            Analyse(datasets[index], Begin(context, part, () => Subject(datasets[index])))
        );
    }

    /// <summary>Runs it within another step's work, and returns its tables.</summary>
    internal Output RunOn(Dataset dataset, Options options, RandomSource random, Work outer)
    {
        var work = new Work(outer.Context, options, new Output(), () => random);
        Analyse(dataset, work);
        return work.Output;
    }

    // The parts of a dataset get their streams from their counts, so that no site's name changes a p-value.
    private static string Subject(Dataset part)
    {
        var counts = part.Samples.Select(sample => $"\n{string.Join(' ', sample.Amounts)}");
        var isWhole = part.Labels.All(label => Identity.IsOfDataset(label.Column));
        return Identity.Repetition(part.Labels) + (isWhole ? "" : string.Concat(counts));
    }
}
