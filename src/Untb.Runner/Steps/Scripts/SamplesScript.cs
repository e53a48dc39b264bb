using System.Text.Json;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Scripts;

/// <summary>A script that analyses each sample, or each dataset. One call gets a batch of them.</summary>
internal sealed class SamplesScript(AnalysisType type, string name, Options fixedOptions, Scope scope)
    : ScriptStep(type, name, fixedOptions)
{
    private const string DatasetNumber = "dataset";
    private const int SamplesInBatch = 1000;

    public override bool AcceptsFractions => true;

    internal override Scope Scope => scope;

    internal override IReadOnlyList<Input> Inputs { get; } = [Input.Samples];

    private bool IsPerSample => scope == Scope.Sample;

    public override IEnumerable<OptionProblem> Check(Options options) =>
        options.Has(CommandAnalysisType.TablesRead)
            ? [new(CommandAnalysisType.TablesRead, "has no effect without per: run; add that, or remove it")]
            : base.Check(options);

    internal override void Run(StepContext context, Output output)
    {
        var parts = Dataset.ReadFrom(context).SelectMany(dataset => dataset.Parts(scope)).ToList();
        if (parts.Count == 0)
        {
            return;
        }

        if (parts.Exists(part => !part.CanMatchSpecies))
        {
            output.Warn("the species have no names, so sp1 of one sample need not be sp1 of another");
        }

        var size = context.Options.Get(CommandAnalysisType.Batch.Or(IsPerSample ? SamplesInBatch : 1));
        var batches = parts.Chunk(size).ToList();
        var printed = new List<ScriptCsv>[batches.Count];
        context.Loop.For(batches.Count, index => printed[index] = Call(batches[index], context));
        var labels = parts.Select(part => part.Labels);
        ScriptTable.Write(Tables[0], [.. labels.Zip(printed.SelectMany(batch => batch))], output);
        Interpreter.Record(context.Options, output, context.Cancellation);
    }

    private static List<ScriptCsv> BySample(ScriptCsv csv, int samples)
    {
        csv.RequireRowForEach(samples);
        return csv.Rows.ConvertAll(row => csv with { Rows = [row] });
    }

    private static List<ScriptCsv> ByDataset(ScriptCsv csv, int datasets)
    {
        var column = csv.Names.IndexOf(DatasetNumber);
        if (column < 0 && datasets == 1)
        {
            return [csv];
        }

        List<string> names = [.. csv.Names.Where(name => name != DatasetNumber)];
        var parts = Enumerable.Range(0, datasets).Select(_ => new ScriptCsv(names, [])).ToList();
        bool IsNumbered(double number) => double.IsInteger(number) && number >= 1 && number <= datasets;
        if (column < 0 || names.Count == 0 || !csv.Rows.TrueForAll(row => IsNumbered(row[column].Value.Real)))
        {
            throw new UserException(
                $"the script was sent {Plural.Of(datasets, "dataset")}; beside its results, print the column "
                    + $"{DatasetNumber} with the number that the samples have under that name, or leave batch at 1"
            );
        }

        foreach (var row in csv.Rows)
        {
            parts[(int)row[column].Value.Real - 1].Rows.Add([.. row[..column], .. row[(column + 1)..]]);
        }

        return parts;
    }

    // The rows of each sample or dataset of the batch.
    private List<ScriptCsv> Call(Dataset[] batch, StepContext context)
    {
        var first = batch[0].Samples[0];
        var random = context.Stream($"{Name}\n{Label.Join(first.Labels)}\n{string.Join(' ', first.Amounts)}");
        List<ScriptCsv> Parse(string output) =>
            IsPerSample
                ? BySample(ScriptCsv.Parse(output), batch.Length)
                : ByDataset(ScriptCsv.Parse(output), batch.Length);
        var request = AnalysisRequest.Write(context.Options, random, json => WriteSamples(json, batch));
        return ScriptCall.Run(context.Options, request, Parse, context.Cancellation);
    }

    private void WriteSamples(Utf8JsonWriter json, Dataset[] batch)
    {
        json.WriteStartArray("samples");
        foreach (var (index, part) in batch.Index())
        {
            foreach (var sample in part.Samples)
            {
                json.WriteStartObject();
                AnalysisRequest.WriteSample(json, sample.Labels, sample.Species, sample.Amounts);
                if (!IsPerSample)
                {
                    json.WriteNumber(DatasetNumber, index + 1);
                }

                json.WriteEndObject();
            }
        }

        json.WriteEndArray();
    }
}
