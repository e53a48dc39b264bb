namespace Untb.Runner.Specs;

/// <summary>Where a value was written: a position in a file, or with line 0 an argument of the command line.</summary>
internal readonly record struct Place(string Source, long Line = 0, long Column = 0)
{
    public bool IsCommandLine => Line == 0;

    public override string ToString() => IsCommandLine ? Source : $"{Source}:{Line}:{Column}";
}
