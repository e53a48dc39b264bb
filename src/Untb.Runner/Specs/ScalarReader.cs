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
        var value = scalar is null ? null : Parse(option, scalar);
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
            OptionKind.Files => "a list of files, or a map from the name that each should have to its path",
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

    private static object? Parse(Option option, SpecNode.Scalar scalar) =>
        option.Kind switch
        {
            OptionKind.Boolean => Boolean(scalar.Text),
            OptionKind.Integer or OptionKind.Real => Number(option, scalar),
            _ => option.Choices.Count == 0 || option.Choices.Contains(scalar.Text) ? scalar.Text : null,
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
        if (!option.Bounds.Contains(number) || (isWhole && !double.IsInteger(number)))
        {
            return null;
        }

        return isWhole ? (object)(long)number : number;
    }

    private static string Wanted(Option option, SpecNode node)
    {
        var usual = Describe(option);
        if (option.Kind is not (OptionKind.Integer or OptionKind.Real))
        {
            return usual;
        }

        if (node is SpecNode.Sequence && !option.IsList)
        {
            return $"{usual}; to try several values, list them under grid and write $name here";
        }

        var text = (node as SpecNode.Scalar)?.Text ?? "";
        if (NumberText.TryParse(text, out var number) && double.IsFinite(number) && !option.Bounds.Contains(number))
        {
            return option.Bounds.ToString();
        }

        var hasCommas = text.Contains(',') && double.TryParse(text, NumberStyles.Any, null, out _);
        return hasCommas ? $"{usual}, with a decimal point and no commas" : usual;
    }
}
