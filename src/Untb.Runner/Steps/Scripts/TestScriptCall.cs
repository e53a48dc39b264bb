using System.Text.Json;
using Untb.Models.Inference;
using Untb.Models.Randomness;
using Untb.Runner.Contract;
using Untb.Runner.Settings;

namespace Untb.Runner.Steps.Scripts;

/// <summary>Asks a test's script for the statistics of one batch.</summary>
internal static class TestScriptCall
{
    public const string Statistic = "statistic";

    public static List<double> Run(
        IReadOnlyList<FittedSample> batch,
        IReadOnlyList<Sample> tested,
        RandomSource random,
        StepContext context
    )
    {
        var request = AnalysisRequest.Write(context.Options, random, json => WriteSamples(json, batch, tested));
        return ScriptCall.Run(context.Options, request, output => Parse(output, batch.Count), context.Cancellation);
    }

    // Replicates have no names, so the sample has none either: the script must not be able to tell it from them.
    private static void WriteSamples(
        Utf8JsonWriter json,
        IReadOnlyList<FittedSample> batch,
        IReadOnlyList<Sample> tested
    )
    {
        json.WriteStartArray("samples");
        foreach (var sample in batch)
        {
            var counts = Array.ConvertAll(sample.Community.Abundances.ToArray(), count => (double)count);
            json.WriteStartObject();
            AnalysisRequest.WriteSample(json, tested[sample.Origin].Labels, species: [], counts);
            AnalysisRequest.WriteValue(json, "theta_hat", sample.Fit.Theta);
            AnalysisRequest.WriteValue(json, "m_hat", sample.Fit.M);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static List<double> Parse(string output, int samples)
    {
        var csv = ScriptCsv.Parse(output);
        if (csv.Names is not [Statistic])
        {
            throw new UserException(
                $"the script's header is '{Spelling.List(csv.Names)}', but a test prints the one column {Statistic}; "
                    + "for other columns, list the script under analyses"
            );
        }

        csv.RequireRowForEach(samples);
        var stray = csv.Rows.FindIndex(row => row[0].Value is { IsMissing: false, IsNumber: false });
        if (stray >= 0)
        {
            throw new UserException(
                $"row {stray + 1} of the script's output is '{SafeText.Shortened(csv.Rows[stray][0].Text)}', which is "
                    + "not a number; print a number without quotes, or NA"
            );
        }

        return csv.Rows.ConvertAll(row => row[0].Value.Real);
    }
}
