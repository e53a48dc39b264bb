namespace Untb.Runner.Censuses;

/// <summary>A column of a table of counts, or a row, with the facts that the rules go by.</summary>
/// <param name="name">Its heading or label.</param>
/// <param name="profile">What all its cells amount to.</param>
/// <param name="values">Its first numbers, in step with those of its neighbours; 0 for any other cell.</param>
/// <param name="axis">Which way it lies.</param>
internal sealed class Series(string name, Profile profile, double[] values, TableAxis axis)
{
    /// <summary>Its name as the file has it.</summary>
    public string Label { get; } = name;

    public string Name { get; } = Names.Normalised(name);

    public Profile Profile => profile;

    public double[] Values => values;

    /// <summary>How many of them are not zero.</summary>
    public int Places => values.Count(value => value != 0);

    public TableAxis Axis => axis;

    /// <summary>What its name says or suggests.</summary>
    public Role Role { get; set; }

    /// <summary>Whether its name follows the pattern of its neighbours'.</summary>
    public bool IsInFamily { get; set; }

    /// <summary>Whether it is named unlike them.</summary>
    public bool IsOdd { get; set; }

    /// <summary>Whether it stands before or after all those that follow the pattern, as metadata does.</summary>
    public bool IsOutsideFamily { get; set; }

    /// <summary>The share of its neighbours that follow the pattern.</summary>
    public double FamilyShare { get; set; }

    /// <summary>Whether its name starts in lower case, and theirs do not.</summary>
    public bool IsLowerCaseAmongCapitals { get; set; }

    /// <summary>Whether it is written as a binomial, and they are binomials.</summary>
    public bool IsWrittenLikeBinomials { get; set; }

    /// <summary>Whether it is never zero, though they often are.</summary>
    public bool IsDense { get; set; }

    /// <summary>Whether some neighbour is seldom zero and yet varies as counts do, like a common species.</summary>
    public bool HasCommonNeighbour { get; set; }

    /// <summary>Whether even its least value is many times their greatest.</summary>
    public bool IsHuge { get; set; }

    public bool HasNamedNeighbours { get; set; }

    public bool IsAlone { get; set; }

    public Sign? Sign { get; set; }

    public Margin? Margin { get; set; }

    /// <summary>The last rule that applied to it. Without one, it holds abundances.</summary>
    public Rule? Rule { get; set; }

    /// <summary>Whether nothing but an odd name, its size or its place speaks against it.</summary>
    public bool CouldBeCounts => this is { Role: Role.Unknown, Margin: null, Sign: null or { SuitsCounts: true } };

    /// <summary>Whether all that is odd is the ending of its name. Not every epithet is Latin.</summary>
    public bool IsLikelySpecies =>
        CouldBeCounts && this is { IsWrittenLikeBinomials: true, Sign: null, Profile.IsNeverZero: false };

    public Use Use => Rule?.Use ?? Use.Abundance;

    public string Reason => Rule?.Reason.Replace("{sign}", Sign?.Text) ?? "nothing sets it apart from its neighbours";

    public static double ValueOf(CellText cell) => cell.IsNumber && !cell.IsMerged ? cell.Number : 0;
}
