using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>Doubts and warnings about a table of records whose rows may not each count as they seem to.</summary>
internal static class RecordChecks
{
    /// <summary>The names of columns that identify an individual.</summary>
    public const string Tags = "treeid|tag|tree|treetag|individual|individualid";

    private static readonly string[] Alive = ["A", "ALIVE", "L", "LIVE", "LIVING", "VIVO", "VIVANT", "1"];

    public static void Run(Candidates table, Layout layout, IReadOnlyList<Field> unused)
    {
        AskAboutBlanks(table, layout);
        AskAboutSharedLists(table, layout);
        if (layout.Name == Layout.Individuals)
        {
            WarnOfTheDead(table, unused);
            WarnOfStems(table, layout, unused);
        }
    }

    /// <summary>Without names, a species that is in two samples would be pooled as two species.</summary>
    public static void CheckPooling(Candidates table, Layout layout, int samples)
    {
        var isUnnamed = layout.Name == Layout.Spectrum || (layout.Name == Layout.Long && !layout.NamesSpecies);
        if (!isUnnamed || samples <= 1 || !table.Options.Get(CensusKeys.Pool))
        {
            return;
        }

        if (!table.IsSpelledOut)
        {
            throw table.Findings.Refusal(
                $"no column names the species, so its {samples:n0} samples cannot be pooled; leave out --pool, choose "
                    + "one sample with --where, or name the column with --species"
            );
        }

        table.Findings.Cautions.Add(
            $"No column names the species, so pooling took those of its {samples:n0} samples to be all different, and "
                + "S may be too high; leave out --pool, or name the column with --species."
        );
    }

    /// <summary>Samples that hold one species each are more likely to be vials or records than communities.</summary>
    public static void CheckLoneSpecies(
        Candidates table,
        Layout layout,
        IReadOnlyList<IReadOnlyList<double>> samples,
        int species
    )
    {
        var isChosen = table.Options.Has(CensusKeys.Site) || table.Options.Get(CensusKeys.Pool);
        if (isChosen || species < 2 || layout.Name is not (Layout.Long or Layout.Individuals))
        {
            return;
        }

        // Even poor samples have a second species more often than once in four. Not every record names its vial.
        var filled = samples.Count(sample => sample.Count > 0);
        var lone = samples.Count(sample => sample.Count == 1);
        if (filled < 10 || lone < 0.75 * filled)
        {
            return;
        }

        var finest = layout.Sites.MaxBy(field => table.Frame.Distinctness([field]));
        var others = layout.Sites.Where(field => field != finest).ToList();
        var wayOut =
            others.Count > 0
                ? $"to do without it, pass {Findings.Flag("site", table.Reference(others))}"
                : "name the samples with --site, or pass --pool";
        table.Findings.Cautions.Add(
            $"Of {filled:n0} samples, {lone:n0} hold a single species, so column {finest} may name a vial or a record "
                + $"rather than a sample; {wayOut}."
        );
    }

    private static void AskAboutBlanks(Candidates table, Layout layout)
    {
        var isOpen = table.Frame.Format?.BlankIsPresent == true && !table.Options.Has(CensusKeys.Blank);
        if (!isOpen || layout.Amounts is not [{ Profile.Missing: > 0 } count])
        {
            return;
        }

        var blanks = table.Frame.Rows.Count(row =>
            row[count.Index].IsMissing && !layout.Species.All(field => row[field.Index].IsMissing)
        );
        if (blanks > 0)
        {
            throw new Doubt(
                $"{blanks:n0} of {table.Frame.RowCount:n0} records have no count in column {count}",
                [Answer.Of(CensusKeys.Blank, "one"), Answer.Of(CensusKeys.Blank, "zero")]
            );
        }
    }

    // eBird gives every member of a party a copy of its checklist.
    private static void AskAboutSharedLists(Candidates table, Layout layout)
    {
        var group = table.Frame.Columns.Find("groupidentifier");
        if (group is null || group.IsEmpty || table.Options.Has(CensusKeys.Unique))
        {
            return;
        }

        var subspecies = table.Frame.Columns.Find("taxonomicorder");
        List<Field> key = [group, .. subspecies is null ? layout.Species : [subspecies]];
        if (!table.Kept.Contains(group) && table.Frame.Rows.Any(new Individuals(key, layout).IsRepeat))
        {
            throw new Doubt(
                $"some rows are copies of one shared checklist, by column {group}",
                [Answer.Of(CensusKeys.Unique, table.Reference(key)), Answer.Of(CensusKeys.Keep, table.Reference(group))]
            );
        }
    }

    private static void WarnOfTheDead(Candidates table, IReadOnlyList<Field> unused)
    {
        var status = unused.FirstOrDefault(field => field.Word.EndsWith("status", StringComparison.Ordinal));
        if (status is not { Values.Count: > 1 } || table.Frame.Format is not null)
        {
            return;
        }

        var alive = status.Values.FirstOrDefault(cell => Alive.Contains(cell.Key));
        var wayOut = alive is null
            ? "use --where"
            : $"pass {Findings.Flag("where", $"{table.Reference(status)}={alive.Text}")}";
        var values = Spelling.List([.. status.Values.Select(cell => cell.Text)], 6);
        table.Findings.Warn(
            $"column {status} holds {values}, and every row was counted, dead trees too; to choose, {wayOut}"
        );
    }

    // Trees are often numbered afresh in each plot, so the advice is for a key whose repeats agree in their species.
    private static void WarnOfStems(Candidates table, Layout layout, IReadOnlyList<Field> unused)
    {
        var tag = table.Frame.Columns.Find(Tags);
        if (tag is null || !unused.Contains(tag) || table.Options.Has(CensusKeys.Unique))
        {
            return;
        }

        var subplot = table.Frame.Columns.Find("subp");
        List<Field> withinPlot = subplot is null ? [.. layout.Sites, tag] : [.. layout.Sites, subplot, tag];
        List<Field>[] keys = [[tag], withinPlot];
        foreach (var key in keys)
        {
            var trees = new Individuals(table.Time is null ? key : [.. key, table.Time], layout);
            var repeats = table.Frame.Rows.Count(trees.IsRepeat);
            var repeatsOftenClash = 5 * trees.Clashes > repeats;
            if (repeatsOftenClash)
            {
                continue;
            }

            if (repeats > 0)
            {
                table.Findings.Warn(
                    $"column {tag} repeats, so a tree with several stems was counted several times; to count it "
                        + $"once, pass {Findings.Flag("unique", table.Reference(key))}"
                );
            }

            return;
        }
    }
}
