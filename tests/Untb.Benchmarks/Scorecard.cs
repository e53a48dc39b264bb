namespace Untb.Benchmarks;

/// <summary>Prints measurements as they come, and remembers whether a target was missed.</summary>
internal sealed class Scorecard
{
    public int Missed { get; private set; }

    public void Note(string what, double value, string unit) => Print(what, value, unit, "", met: true);

    public void AtLeast(string what, double value, string unit, double target) =>
        Print(what, value, unit, $"at least {target:#,0.###}", value >= target);

    public void AtMost(string what, double value, string unit, double target) =>
        Print(what, value, unit, $"at most {target:#,0.###}", value <= target);

    private void Print(string what, double value, string unit, string target, bool met)
    {
        Missed += met ? 0 : 1;
        var verdict = target.Length == 0 ? "" : $"{target}: {(met ? "met" : "MISSED")}";
        Console.WriteLine($"  {what,-68} {value,12:#,0.###} {unit,-10} {verdict}".TrimEnd());
    }
}
