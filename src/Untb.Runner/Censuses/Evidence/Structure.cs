namespace Untb.Runner.Censuses;

/// <summary>What the shape of a table says of columns whose names are unknown. It only ranks offers.</summary>
internal static class Structure
{
    /// <summary>The longest run of adjacent columns, without the steady measurements at either end of it.</summary>
    public static List<Field> LongestBlock(IEnumerable<Field> fields)
    {
        var run = Columns.Runs(fields).MaxBy(run => run.Count) ?? [];
        var first = run.FindIndex(field => !field.Profile.IsSteady);
        return first < 0 ? run : run[first..(run.FindLastIndex(field => !field.Profile.IsSteady) + 1)];
    }

    /// <summary>The column of genera before one of epithets, whatever the two are called.</summary>
    public static Field? GeneraBefore(Candidates table, Field epithets)
    {
        bool Mostly(Field field, Func<string, bool> test) =>
            2 * table.Frame.LabelsOf(field).Count(test) > table.Frame.LabelsOf(field).Count;
        var genera = table.Texts.Find(field => field.Index == epithets.Index - 1 && field.Role == Role.Unknown);
        return genera is not null && Mostly(genera, Names.IsGenus) && Mostly(epithets, Names.IsEpithet) ? genera : null;
    }

    /// <summary>Whether it adds up these columns, row by row.</summary>
    public static bool IsSumOf(Frame frame, Field total, IReadOnlyList<Field> parts) =>
        parts.Count > 1 && frame.Sample.All(row => ValueOf(row, total) == parts.Sum(part => ValueOf(row, part)));

    /// <summary>Whether two to four adjacent columns add up to it, as the sexes or stages do to a count.</summary>
    public static bool IsSumOfSome(Frame frame, Field total, List<Field> numbers)
    {
        var others = numbers.FindAll(field => field != total);
        bool AddUp(int start, int width) => IsSumOf(frame, total, [.. others.Skip(start).Take(width)]);
        return Enumerable.Range(0, others.Count).Any(start => AddUp(start, 2) || AddUp(start, 3) || AddUp(start, 4));
    }

    /// <summary>Whether it never rises within a sample, as the abundances of ranked species do not.</summary>
    public static bool IsRanked(Frame frame, Field count, Field site) =>
        frame
            .Sample.Zip(frame.Sample.Skip(1))
            .Where(rows => rows.First[site.Index].Equals(rows.Second[site.Index]))
            .All(rows => ValueOf(rows.First, count) >= ValueOf(rows.Second, count));

    /// <summary>Whether each value comes in one run of rows, three long on average, as a sample's name does.</summary>
    public static bool IsInRuns(Frame frame, Field field)
    {
        var keys = frame.Sample.Select(row => row[field.Index].Key).ToList();
        var runs = 1 + keys.Zip(keys.Skip(1)).Count(pair => pair.First != pair.Second);
        return 3 * runs <= keys.Count && runs == keys.Distinct().Count();
    }

    /// <summary>From 0 to 3: counts include 1 or 2, are lumpy, and change from row to row.</summary>
    public static int LikenessToCounts(Frame frame, Field field) =>
        Marks(field.Profile.Least <= 2, field.Profile.Variation >= 0.65, !IsInRuns(frame, field));

    /// <summary>
    /// From 0 to 6: species are not counts, come again, change from row to row, and are mostly text. It counts double
    /// that each is listed once in a sample, which is a column that is named as one or comes in runs.
    /// </summary>
    public static int LikenessToSpecies(Candidates table, Field field)
    {
        var frame = table.Frame;
        var isUnlikeCounts = !field.IsNumeric || field.Profile.Least > 2 || field.Profile.IsSteady;
        var repeats = frame.Distinctness([field]) <= 0.5;
        var samples = table.Free.Take(20).Where(other => other != field && IsInRuns(frame, other));
        var isKey = repeats && frame.Distinctness([field, .. table.Sites, .. samples]) == 1;
        return Marks(isUnlikeCounts, repeats, !IsInRuns(frame, field), !field.IsNumeric, isKey, isKey);
    }

    private static int Marks(params bool[] marks) => marks.Count(mark => mark);

    private static double ValueOf(Line row, Field field) => Series.ValueOf(row[field.Index]);
}
