namespace Untb.Runner.Contract;

/// <summary>An analysis of each sample or replicate by itself.</summary>
public abstract class SampleAnalysis : Analysis
{
    internal sealed override Scope Scope => Scope.Sample;

    internal sealed override IReadOnlyList<Input> Inputs { get; } = [Input.Samples];

    /// <summary>Adds the rows for one sample. One that allows no estimate gets a row that says so.</summary>
    protected abstract void Analyse(Sample sample, Work work);

    internal sealed override void Run(StepContext context, Output output)
    {
        var samples = context.InputsNamed(Sample.Schema.Name).SelectMany(Sample.Read).ToList();
        context.Gather(output, [.. samples.Select(sample => sample.Labels)], (index, part) =>
            Analyse(samples[index], Begin(context, part, () => Subject(samples[index])))
        );
    }

    // Names do not count, so a census gets the same p-value in whatever form it is saved.
    internal static string Subject(Sample sample) =>
        $"{Identity.Repetition(sample.Labels)}\n{string.Join(' ', sample.Amounts)}";
}
