namespace Untb.Runner.Contract;

/// <summary>What an <see cref="Input"/> stands for.</summary>
internal enum InputKind
{
    /// <summary>The samples of the census or the model.</summary>
    Samples,

    /// <summary>The tables of another analysis. Of one that runs for each test, those of the first test.</summary>
    Step,

    /// <summary>The tables of each test in turn. The reader runs once for each test.</summary>
    EachTest,

    /// <summary>The tables that another analysis wrote for each test in turn. The reader runs once for each.</summary>
    StepForEachTest,
}
