using System.Runtime.CompilerServices;
using Untb.Runner.Tables;

namespace Untb.Runner.Censuses;

/// <summary>
/// Gives the same <see cref="CellText"/> for a text that was seen lately. It is bounded, so a column of a million
/// different tags costs no memory.
/// </summary>
internal sealed class CellCache
{
    private const int Slots = 1 << 14;
    private const int SmallNumbers = 10_000;

    private static readonly CellText[] Digits = [.. Enumerable.Range(0, 10).Select(digit => new CellText($"{digit}"))];

    private readonly CellText?[] _recent = new CellText?[Slots];
    private readonly CellText?[] _longNumbers = new CellText?[Slots / 16];
    private readonly CellText?[] _small = new CellText?[SmallNumbers];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CellText Of(ReadOnlySpan<char> text) =>
        text.Length == 1 && char.IsAsciiDigit(text[0]) ? Digits[text[0] - '0'] : Recent(text);

    /// <summary>A number that a file holds as one. NaN is missing.</summary>
    public CellText Of(double number)
    {
        if (number is >= 0 and < SmallNumbers && double.IsInteger(number))
        {
            return _small[(int)number] ??= new CellText($"{(int)number}");
        }

        return double.IsNaN(number) ? CellText.Blank : Of(NumberText.Exact(number));
    }

    private CellText Recent(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text.IsEmpty)
        {
            return CellText.Blank;
        }

        var hash = 0u;
        foreach (var character in text)
        {
            hash = (hash ^ character) * 16777619; // FNV-1a
        }

        // Tags would push the names out, so long numbers have a few slots of their own.
        var slots = text.Length > 4 && char.IsAsciiDigit(text[0]) ? _longNumbers : _recent;
        ref var slot = ref slots[(hash ^ (hash >> 16)) & (slots.Length - 1)];
        if (slot is null || !text.SequenceEqual(slot.Text))
        {
            slot = new CellText(Visible(text.ToString()));
        }

        return slot;
    }

    private static string Visible(string text) =>
        text.AsSpan().ContainsAny('\u200B', '\uFEFF')
            ? text.Replace("\u200B", "", StringComparison.Ordinal).Replace("\uFEFF", "", StringComparison.Ordinal)
            : text;
}
