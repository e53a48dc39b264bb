using Untb.Runner.Tables;

namespace Untb.Runner.Steps.Scripts;

/// <summary>One field of a script's CSV.</summary>
internal readonly record struct CsvField(string Text, bool IsQuoted)
{
    /// <summary>What it stands for, in the spellings of R and Python. In quotes it is text.</summary>
    public Value Value
    {
        get
        {
            if (Text.Length == 0 || (!IsQuoted && Text is "NA" or "NaN" or "nan" or "None"))
            {
                return Value.Missing;
            }

            if (IsQuoted)
            {
                return Text;
            }

            if (NumberText.TryParse(Text, out var number))
            {
                return number;
            }

            return Text switch
            {
                "-Inf" or "-inf" => double.NegativeInfinity,
                "TRUE" or "True" or "true" => true,
                "FALSE" or "False" or "false" => false,
                _ => Text,
            };
        }
    }
}
