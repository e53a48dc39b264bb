using System.Text.RegularExpressions;
using Untb.Runner.Settings;

namespace Untb.Runner.Censuses;

/// <summary>
/// One condition of `where`. Equality is between labels, so 1.1 is not 1.10 and 008 is not 8; order is between numbers.
/// </summary>
internal sealed partial class Condition
{
    private const int MostListed = 8;

    private readonly string _relation;
    private readonly CellText[] _values;
    private readonly Findings _findings;
    private readonly OrderedDictionary<string, CellText> _seen = [];
    private readonly bool[] _wasFound;

    // For each value, a cell with the same number written otherwise, as 008 is for 8.
    private readonly CellText?[] _twins;
    private (CellText? Cell, bool Holds) _last;

    public Condition(string text, Func<string, Field> find, Findings findings)
    {
        var match = Pattern().Match(text);
        if (!match.Success)
        {
            throw findings.Refusal(
                $"cannot read the condition '{SafeText.Shortened(text)}'; write it like status=A, status!=D|M or "
                    + "dbh>=100"
            );
        }

        var parts = match.Groups;
        Text = text;
        Field = find(parts[1].Value);
        _relation = parts[2].Value;
        _findings = findings;
        _values = [.. parts[3].Value.Split('|').Select(value => new CellText(value.Trim().Trim('"', '\'')))];
        _wasFound = new bool[_values.Length];
        _twins = new CellText?[_values.Length];
        if (IsOrder && (_values.Length > 1 || !_values[0].IsNumber))
        {
            throw findings.Refusal($"the condition '{SafeText.Shortened(text)}' needs one number after {_relation}");
        }
    }

    public string Text { get; }

    public Field Field { get; }

    /// <summary>The rows that it has let through.</summary>
    public long Kept { get; private set; }

    public long Rejected { get; private set; }

    private bool IsOrder => _relation[0] is '<' or '>';

    /// <summary>The conditions in one value of `where`, which may be several with commas between.</summary>
    public static string[] Split(string text) => text.Split(',').All(Pattern().IsMatch) ? text.Split(',') : [text];

    public bool Holds(CellText cell, int line)
    {
        if (!ReferenceEquals(cell, _last.Cell))
        {
            _last = (cell, Test(cell, line));
        }

        Kept += _last.Holds ? 1 : 0;
        Rejected += _last.Holds ? 0 : 1;
        return _last.Holds;
    }

    /// <summary>After a pass over the rows, refuses a condition that cannot have been what was meant.</summary>
    public void Check()
    {
        for (var index = 0; index < _values.Length; index++)
        {
            if (!_wasFound[index] && _twins[index] is { } twin)
            {
                throw _findings.Refusal(
                    $"column {Field} holds {twin.Text} but not {_values[index].Text}, and labels are compared as "
                        + "text; write it as the file does"
                );
            }
        }

        if (Kept == 0 && Rejected > 0)
        {
            var values = Spelling.List([.. _seen.Values.Take(MostListed).Select(cell => cell.Text)]);
            var more = _seen.Count > MostListed ? " and more" : "";
            throw _findings.Refusal($"no row meets {SafeText.Shortened(Text)}; column {Field} holds {values}{more}");
        }
    }

    // A program that stores 2019 as a real number writes 2019.0, and another country writes 0,03.
    private static string Label(CellText cell) =>
        cell.IsNumber && !cell.Text.All(char.IsAsciiDigit)
            ? WholeEnding().Replace(cell.Text.Replace(',', '.'), "")
            : cell.Key;

    private bool Test(CellText cell, int line)
    {
        if (_seen.Count <= MostListed)
        {
            _seen.TryAdd(cell.Key, cell);
        }

        if (cell.Fault is not null || (IsOrder && cell.IsWord))
        {
            var holds = cell.Fault ?? $"'{SafeText.Shortened(cell.Text)}', which is not a number";
            throw _findings.Refusal(
                $"column {Field} holds {holds}, so {SafeText.Shortened(Text)} cannot be tested; correct it",
                line,
                Field.Index
            );
        }

        return _relation switch
        {
            "<" => cell.Number < _values[0].Number,
            "<=" => cell.Number <= _values[0].Number,
            ">" => cell.Number > _values[0].Number,
            ">=" => cell.Number >= _values[0].Number,
            "!=" => !IsAmongValues(cell),
            _ => IsAmongValues(cell),
        };
    }

    private bool IsAmongValues(CellText cell)
    {
        var isAmong = false;
        for (var index = 0; index < _values.Length; index++)
        {
            var value = _values[index];
            if (Label(cell) == Label(value) || (cell.IsMissing && value.Text.Length == 0))
            {
                isAmong = _wasFound[index] = true;
            }
            else if (cell.Number == value.Number)
            {
                _twins[index] ??= cell;
            }
        }

        return isAmong;
    }

    [GeneratedRegex(@"^\s*(.+?)\s*(==|!=|<=|>=|=|<|>)\s*(.*?)\s*$")]
    private static partial Regex Pattern();

    [GeneratedRegex(@"\.0+$")]
    private static partial Regex WholeEnding();
}
