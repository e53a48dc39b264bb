using System.Security.Cryptography;
using System.Text;
using Untb.Runner.Censuses;
using Untb.Runner.Contract;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>
/// Puts a census that was read while planning into the DAG. It counts by what was read, not by its file.
/// </summary>
internal sealed class CensusStep(Census census) : IDataStep
{
    public string Name => "data";

    public string Revision => "1";

    public Scope Scope => Scope.Dataset;

    public bool IsLight => true;

    public Options Options { get; } = Options.Empty.With("content", Fingerprint(census));

    public bool IsRandom(Options options) => false;

    public void Run(StepContext context, Output output)
    {
        var rows = census.Samples.Sum(sample => Math.Max(1, sample.Amounts.Count));
        foreach (var sample in census.Samples)
        {
            Label name = new(Identity.Sample, sample.Name);
            Label[] labels = sample.Time is { } time ? [name, time.Label] : [name];
            var counted = Sample.Of(labels, sample.Species.Zip(sample.Amounts));
            (sample.Survivors is { } survivors ? counted.WithSurvivors(survivors) : counted).WriteTo(output);
            output.Tables[0].Reserve(rows);
        }
    }

    private static string Fingerprint(Census census)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var sample in census.Samples)
        {
            string Survivors(string? name) =>
                sample.Survivors is { } survivors ? $" with {survivors.GetValueOrDefault(name!)}" : "";
            var species = sample
                .Species.Zip(sample.Amounts, (name, amount) => $"{name}\0{amount}{Survivors(name)}")
                .Order(StringComparer.Ordinal);
            var labels = sample.Time is { } time ? $"{sample.Name}\0at {time}" : sample.Name;
            hash.AppendData(
                Encoding.UTF8.GetBytes($"{labels}\0{sample.Amounts.Count}\0{string.Join('\0', species)}\0")
            );
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
