namespace Untb.Runner.Specs;

/// <summary>Finds where in a spec one character of a longer value was written.</summary>
internal static class ScalarPlaces
{
    /// <summary>
    /// YAML folds lines and drops indentation and quotes, but keeps the other characters in order. So those of the
    /// value are matched one by one with those of the file.
    /// </summary>
    public static Place Find(SpecNode.Scalar scalar, int offset)
    {
        var written = scalar.Written.ToString();
        if (scalar.Place.IsCommandLine || written.Length == 0 || offset >= scalar.Text.Length)
        {
            return scalar.Place;
        }

        // The first line of a block holds only its sign, and perhaps a comment.
        var position = written[0] is '|' or '>' ? written.IndexOf('\n') : -1;
        foreach (var character in scalar.Text[..(offset + 1)].Where(each => !char.IsWhiteSpace(each)))
        {
            position = written.IndexOf(character, position + 1);
            if (position < 0)
            {
                return scalar.Place;
            }
        }

        var before = written[..Math.Max(0, position)];
        var lines = before.Count(each => each == '\n');
        var column = lines == 0 ? scalar.Place.Column + before.Length : before.Length - before.LastIndexOf('\n');
        return scalar.Place with { Line = scalar.Place.Line + lines, Column = column };
    }
}
