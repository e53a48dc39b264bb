using Untb.Runner.Sharing;
using Untb.Runner.Tables;

namespace Untb.Runner.Comparing;

/// <summary>A value that is not what it was.</summary>
internal sealed record Difference(
    string Table,
    string Column,
    IReadOnlyList<Label> Labels,
    Value Old,
    Value New,
    Evidence Evidence
)
{
    /// <summary>What the values are where they stand for replicates, such as `median`.</summary>
    public string? Summary { get; init; }

    /// <summary>The role of the values. A share is shown as a percentage.</summary>
    public ColumnRole Role { get; init; }

    /// <summary>Whether it says no more than another difference in its row, as the end of an interval does.</summary>
    public bool IsDetail { get; init; }

    /// <summary>How a value of 0 is shown on each side, which for a p-value is as a bound.</summary>
    public (string? Old, string? New) Zeros { get; init; }

    public Judgement Judgement { get; init; }

    /// <summary>Why it cannot be judged.</summary>
    public string? Reason { get; init; }

    /// <summary>What a copy of it in another table has in common with it.</summary>
    public (string Labels, Value Old, Value New) Content => (Label.Join(Labels), Old, New);

    /// <summary>For ranking: 1 or more for a change of sign or of text.</summary>
    public double Size
    {
        get
        {
            var isProportion = Role is ColumnRole.Share or ColumnRole.PValue;
            var size = isProportion ? Math.Abs(New.Real - Old.Real) : TableDifference.Share(Old.Real, New.Real);
            return double.IsNaN(size) ? 1 : size;
        }
    }

    /// <summary>The two values, with as many digits as it takes to tell them apart.</summary>
    public (string Old, string New) Shown
    {
        get
        {
            var digits = 3;
            while (digits < 17 && Old != New && Rounded(Old, digits) == Rounded(New, digits))
            {
                digits++;
            }

            string Show(Value value, string? zero) =>
                value.IsMissing ? "missing" : zero ?? SafeText.Shortened(Rounded(value, digits));
            return (Show(Old, Zeros.Old), Show(New, Zeros.New));
        }
    }

    public Difference JudgedAt(double level)
    {
        var (judgement, reason) = Evidence.At(level);
        return this with { Judgement = judgement, Reason = reason };
    }

    private string Rounded(Value value, int digits) =>
        Role == ColumnRole.Share ? $"{NumberText.Rounded(100 * value.Real, digits)}%" : value.ToString(digits);
}
