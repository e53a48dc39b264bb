namespace Untb.Runner.Censuses;

/// <summary>What a name says that its column, or row, holds. Its values may say otherwise.</summary>
internal enum Role
{
    Unknown,
    Species,
    Genus,

    /// <summary>The second half of a binomial.</summary>
    Epithet,

    /// <summary>A number of individuals.</summary>
    Count,

    /// <summary>An amount that is no count, such as cover or biomass.</summary>
    Measure,
    Site,
    Total,

    /// <summary>Something worked out from a whole sample, such as its richness.</summary>
    Summary,

    /// <summary>What singles out one tree: a tag or a diameter.</summary>
    Individual,

    /// <summary>Something that an individual has, but a species may too, such as a length or a status.</summary>
    Trait,

    /// <summary>A number that is no abundance, such as a latitude or a depth.</summary>
    Covariate,

    /// <summary>A year, census or event. Only <see cref="Vocabulary.SubjectOf"/> tells it from a covariate.</summary>
    Survey,

    /// <summary>A date, month or day, likewise.</summary>
    Day,

    /// <summary>A row number, an identifier, or a column that a file format adds.</summary>
    Filler,
}
