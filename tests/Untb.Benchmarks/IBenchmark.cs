namespace Untb.Benchmarks;

/// <summary>One group of measurements. Every class that implements this is found and run.</summary>
internal interface IBenchmark
{
    /// <summary>The word that selects it on the command line.</summary>
    string Name { get; }

    void Run(Scorecard scorecard);
}
