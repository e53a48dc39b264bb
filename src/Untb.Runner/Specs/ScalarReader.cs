using System.Globalization;
using Untb.Runner.Settings;
using Untb.Runner.Tables;

namespace Untb.Runner.Specs;

/// <summary>Gives a piece of text the type of the option that it sets.</summary>
internal static class ScalarReader
{
    /// <summary>The value as <see cref="Options"/> stores it, or null after reporting why not.</summary>
    public static object? Read(Option option, SpecNode node, string path, Problems problems)
    {
        var scalar = node is SpecNode.Scalar { IsNull: false } written ? written : null;
        var value = scalar is null
            ? null
            : option.Kind switch
            {
                OptionKind.Boolean => Boolean(scalar.Text),
                OptionKind.Integer or OptionKind.Real => Number(option, scalar),
                _ => option.Choices.Count == 0 || option.Choices.Contains(scalar.Text) ? scalar.Text : null,
            };
        if (value is null)
        {
            var isNumber = scalar is not null && NumberText.TryParse(scalar.Text, out _);
            problems.Add(
                node.Place,
                $"{path} is {(isNumber ? scalar!.Text : node.Described)}, but must be {Wanted(option, node)}"
            );
        }

        return value;
    }

    /// <summary>What an option takes, to complete "must be …".</summary>
    public static string Describe(Option option)
    {
        var bounds = option.Bounds == Bounds.Any ? "" : $" {option.Bounds}";
        return option.Kind switch
        {
            OptionKind.Integer => $"a whole number{bounds}",
            OptionKind.Real => $"a number{bounds}",
            OptionKind.Boolean => "true or false",
            OptionKind.Text => option.Choices.Count > 0 ? $"one of {string.Join(", ", option.Choices)}" : "text",
            OptionKind.Group => $"a map of {string.Join(", ", option.Fields.Select(field => field.Name))}",
            OptionKind.Map => "a map",
            OptionKind.Census => "a census file, or the keys of data",
            _ => "the path of a file",
        }
            + (option.AllowsInfinity ? ", or inf" : "")
            + (option.AllowsFit ? ", or fit" : "");
    }

    public static object? Boolean(string text) =>
        text.ToLowerInvariant() switch
        {
            "true" or "yes" => true,
            "false" or "no" => false,
            _ => null,
        };

    private static object? Number(Option option, SpecNode.Scalar scalar)
    {
        if (scalar.Text == Options.Fit)
        {
            return option.AllowsFit ? Options.Fit : null;
        }

        if (!NumberText.TryParse(scalar.Text, out var number) || double.IsInfinity(number))
        {
            return option.AllowsInfinity && double.IsPositiveInfinity(number) ? Options.Infinity : null;
        }

        var isWhole = option.Kind == OptionKind.Integer;
        number = isWhole && scalar.IsFromRange ? Math.Round(number) : number;
        return !option.Bounds.Contains(number) ? null
            : !isWhole ? number
            : double.IsInteger(number) ? (object)(long)number
            : null;
    }

    private static string Wanted(Option option, SpecNode node)
    {
        var isNumeric = option.Kind is OptionKind.Integer or OptionKind.Real;
        return node switch
        {
            SpecNode.Scalar { Text: var text }
                when isNumeric
                    && NumberText.TryParse(text, out var number)
                    && double.IsFinite(number)
                    && !option.Bounds.Contains(number) => option.Bounds.ToString(),
            SpecNode.Scalar { Text: var text }
                when isNumeric
                    && text.Contains(',')
                    && double.TryParse(text, NumberStyles.Any, CultureInfo.InvariantCulture, out _) =>
                $"{Describe(option)}, with a decimal point and no commas",
            SpecNode.Sequence when !option.IsList && isNumeric =>
                $"{Describe(option)}; to try several values, list them under grid and write $name here",
            _ => Describe(option),
        };
    }
}
