using Untb.Models.Communities;

namespace Untb.Tests.Support;

/// <summary>Reads the one-sample censuses of ../shared/data without the product's reader.</summary>
internal static class SharedCensus
{
    public static Community Read(string file) =>
        new(
            File.ReadLines(Repository.Shared($"data/{file}"))
                .Skip(file.EndsWith(".csv", StringComparison.Ordinal) ? 1 : 0)
                .Select(line => int.Parse(line[(line.LastIndexOf(',') + 1)..]))
                .ToArray()
        );
}
