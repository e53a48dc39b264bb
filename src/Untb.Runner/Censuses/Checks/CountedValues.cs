namespace Untb.Runner.Censuses;

/// <summary>What a census's amounts add up to, for telling whether they are counts of individuals.</summary>
internal sealed class CountedValues
{
    /// <param name="samples">The amounts above zero in each sample, before any pooling.</param>
    /// <param name="species">How many species there are in all.</param>
    public CountedValues(IReadOnlyList<IReadOnlyList<double>> samples, int species)
    {
        foreach (var sample in samples.Where(sample => sample.Count > 0))
        {
            Samples++;
            SamplesOfOneHundred += sample.Sum() == 100 ? 1 : 0;
            foreach (var amount in sample)
            {
                Note(amount);
            }
        }

        SpeciesRecur = Cells > species;
    }

    /// <summary>The table and its layout, unless the census came laid out.</summary>
    public (Candidates Table, Layout Layout)? Source { get; init; }

    /// <summary>The samples that are not empty.</summary>
    public int Samples { get; }

    public int SamplesOfOneHundred { get; }

    /// <summary>Whether some species is in several samples.</summary>
    public bool SpeciesRecur { get; }

    public long Cells { get; private set; }

    public bool AreWhole { get; private set; } = true;

    public double Greatest { get; private set; }

    public long CellsAtGreatest { get; private set; }

    public long CellsAboveThree { get; private set; }

    public long CellsAboveFive { get; private set; }

    /// <summary>Those of them that are multiples of five.</summary>
    public long RoundCellsAboveFive { get; private set; }

    /// <summary>The greatest common divisor.</summary>
    public long Divisor { get; private set; }

    private void Note(double amount)
    {
        Cells++;
        AreWhole &= double.IsInteger(amount);
        if (amount > Greatest)
        {
            (Greatest, CellsAtGreatest) = (amount, 0);
        }

        var whole = (long)amount;
        CellsAtGreatest += amount == Greatest ? 1 : 0;
        CellsAboveThree += whole > 3 ? 1 : 0;
        CellsAboveFive += whole > 5 ? 1 : 0;
        RoundCellsAboveFive += whole > 5 && whole % 5 == 0 ? 1 : 0;
        while (Divisor != 1 && whole > 0)
        {
            (Divisor, whole) = (whole, Divisor % whole);
        }
    }
}
