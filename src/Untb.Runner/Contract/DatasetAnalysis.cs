using Untb.Models.Randomness;
using Untb.Runner.Settings;

namespace Untb.Runner.Contract;

/// <summary>An analysis of all the samples of a census together, or of each replicate of a model.</summary>
public abstract class DatasetAnalysis : Analysis
{
    internal const string ByReplicate = "_by_replicate";

    /// <summary>Whether it needs several samples. `check` then refuses a model that has only one site.</summary>
    public virtual bool ComparesSamples => false;

    internal sealed override Scope Scope => Scope.Dataset;

    internal sealed override IReadOnlyList<Input> Inputs { get; } = [Input.Samples];

    /// <summary>Adds the rows for one dataset. One that allows no estimate gets a row that says so.</summary>
    protected abstract void Analyse(Dataset dataset, Work work);

    internal sealed override void Run(StepContext context, Output output)
    {
        var datasets = Dataset.ReadFrom(context);
        context.Gather(output, datasets.ConvertAll(dataset => dataset.Labels), (index, part) =>
            Analyse(datasets[index], Begin(context, part, () => Identity.Repetition(datasets[index].Labels)))
        );
    }

    /// <summary>Runs it within another step's work, and returns its tables.</summary>
    internal Output RunOn(Dataset dataset, Options options, RandomSource random, Work outer)
    {
        var work = new Work(outer.Context, options, new Output(), () => random);
        Analyse(dataset, work);
        return work.Output;
    }
}
