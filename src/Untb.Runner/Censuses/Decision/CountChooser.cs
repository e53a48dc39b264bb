namespace Untb.Runner.Censuses;

/// <summary>Weighs which column of a table of records, if any, says how many individuals a row stands for.</summary>
internal sealed class CountChooser
{
    private readonly Candidates _table;
    private readonly bool _isListed;

    public CountChooser(Candidates table, IReadOnlyList<Field> species)
    {
        _table = table;
        _isListed = table.AreListed(species.Count > 0 ? species : table.Texts);
        Numbers = [.. table.Numbers.Except(species).Where(field => !field.IsEmpty)];
        var measures = MeasuresOfSeveralWords(species);
        Open = Numbers.FindAll(field => measures.Contains(field) || Objection(field) is null);
        foreach (var field in Numbers.Except(Open))
        {
            table.Findings.Note([field], Use.Ignored, Objection(field)!);
        }

        // A count goes before a total, and that before a cover or a biomass, or a name that only hints.
        Predicate<Field>[] tiers =
        [
            field => field.Role == Role.Count,
            field => field.Role == Role.Total,
            field => field.Role == Role.Unknown && Vocabulary.HintOf(field.Name) == Role.Count,
            field => field.Role == Role.Measure,
            measures.Contains,
            field => field.MayBeSerialOrCount,
        ];
        Named = tiers.Select(Open.FindAll).FirstOrDefault(tier => tier.Count > 0) ?? [];
    }

    /// <summary>Every column of numbers that has no other part.</summary>
    public List<Field> Numbers { get; }

    /// <summary>Those that nothing speaks against.</summary>
    public List<Field> Open { get; }

    /// <summary>Those of them that are named most like a count.</summary>
    public List<Field> Named { get; }

    /// <summary>
    /// The columns to offer as the count, the likeliest first. One that only its name speaks against is last.
    /// </summary>
    public List<Field> Offered =>
        field ??=
        [
            .. Named
                .Concat(Open.OrderByDescending(IsSum).ThenByDescending(each => Structure.LikenessToCounts(Frame, each)))
                .Concat(Numbers.Where(HasValuesOfCounts))
                .Concat(_table.Sites.Where(MayBeGroupSize))
                .Distinct()
                .OrderByDescending(each =>
                    each.Profile.IsWhole || each.Role == Role.Measure || Vocabulary.NamesMeasure(each.Name)
                )
                .Take(5),
        ];

    private Frame Frame => _table.Frame;

    /// <summary>Whether it is the sum of a few others. A matrix has too many columns to try.</summary>
    public bool IsSum(Field field) => Open.Count <= 20 && Structure.IsSumOfSome(Frame, field, Open);

    /// <summary>Whether the one column that is named like a count has no rival.</summary>
    public bool IsClear(Field count, bool isMatrix)
    {
        // The stems of one tagged tree are not its individuals. Beside a diameter "Number" may be a tag, since counts
        // there would often be 1. Beside other numbers "N" may be nitrogen or a northing.
        var isVague = count.Word is "n" or "num" or "number" or "no" or "nr";
        var isLikeTag = count.Profile.Least > 1 || Frame.Distinctness([count]) == 1;
        var isLikeMeasurement = (!count.Profile.IsWhole && Numbers.Count > 1) || Sign.IsNarrow(count.Profile);
        var isOfOneTree = _table.HasIndividuals && (count.Word is "stems" or "nstems" || (isVague && isLikeTag));
        if (isOfOneTree || (isVague && isLikeMeasurement && count.Profile.Cells >= 4))
        {
            return false;
        }

        var others = Open.FindAll(field =>
            field != count && field.Role is not (Role.Measure or Role.Total or Role.Filler)
        );
        return count.Role switch
        {
            Role.Total => others.Count == 0 || (!isMatrix && Structure.IsSumOf(Frame, count, others)),
            Role.Count => !isMatrix || others.Count == 0 || Structure.IsSumOf(Frame, count, others),
            Role.Measure when _table.HasIndividuals => false,
            _ => !others.Exists(other => other.Profile.IsWhole),
        };
    }

    private static bool HasValuesOfCounts(Field field) =>
        field.Role != Role.Filler && field.Profile.IsWhole && Sign.In(field.Profile) is not { IsFirm: true };

    private static bool MayBeGroupSize(Field site) =>
        site.Word == "group" && site.IsNumeric && Sign.In(site.Profile) is null;

    // "Relative cover" is a row's amount, as "cover" is. But it is a covariate beside counts or tagged trees, and where
    // it goes with the sample, as canopy cover does, or with the species, as wood density does.
    private List<Field> MeasuresOfSeveralWords(IReadOnlyList<Field> species)
    {
        var measures = Numbers.FindAll(field => field.Role == Role.Unknown && Vocabulary.NamesMeasure(field.Name));
        if (measures.Count == 0 || species.Count == 0 || _table.HasIndividuals)
        {
            return [];
        }

        bool MayBeCount(Field field) => Objection(field) is null && (field.Profile.IsWhole || field.Role == Role.Count);
        if (Numbers.Except(measures).Any(MayBeCount))
        {
            return [];
        }

        var times = _table.Free.Where(field => Occasions.AreSurveys(field) || Occasions.AreDays(field));
        List<Field> sample = [.. _table.Strata, .. _table.Sites, .. times];
        return measures.FindAll(field => !GoesWith(field, sample) && !GoesWith(field, species));
    }

    // It takes two rows for each value of the key, on average, to show that.
    private bool GoesWith(Field field, IReadOnlyList<Field> key) =>
        Frame.Distinctness(key) is <= 0.5 and var share && Frame.Distinctness([.. key, field]) == share;

    // What speaks against a column as the count, or null if nothing does.
    private string? Objection(Field field)
    {
        var sign = Sign.In(field.Profile);
        if (field.Role is Role.Count or Role.Total or Role.Measure)
        {
            // "Number" is as often a serial number.
            var isSerial =
                field.Word is "number" or "num" or "n"
                && field.Profile.Cells >= 5
                && (field.Profile.CountsUp || field.Profile.Cycles);
            return isSerial ? $"it {sign!.Text}" : null;
        }

        if (field.MayBeSerialOrCount)
        {
            // Individuals that each have a number of their own.
            var isTag = _table.Frame.Distinctness([field]) == 1 && (_table.HasIndividuals || !_isListed);
            return isTag ? "it is different in every row, like a tag" : null;
        }

        var hint = Vocabulary.HintOf(field.Name);
        var hasOtherRole = field.Role != Role.Unknown && !_table.IsOneOfMany(field);
        if (hasOtherRole || hint is Role.Covariate or Role.Summary)
        {
            return "its name is that of something other than a count";
        }

        var isAllOnes = field.Profile.IsConstant && field.Profile.Least == 1;
        if (isAllOnes || hint == Role.Count)
        {
            return null;
        }

        return sign is { IsFirm: true } ? $"it {sign.Text}" : null;
    }
}
