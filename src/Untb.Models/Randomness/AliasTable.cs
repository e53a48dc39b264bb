using System.Runtime.CompilerServices;

namespace Untb.Models.Randomness;

/// <summary>Draws from a fixed law on whole numbers with one random number, by Walker's (1977) aliases.</summary>
internal readonly struct AliasTable
{
    // An entry's upper 48 bits are the chance that its own outcome stands, and its lower 16 are the other outcome.
    private const int AliasBits = 16;

    private readonly ulong[] _entries;
    private readonly int _first;

    /// <param name="first">The least outcome.</param>
    /// <param name="chances">Of it and each next one. Their number is a power of two, up to 2¹⁶.</param>
    public AliasTable(int first, double[] chances)
    {
        _first = first;
        _entries = new ulong[chances.Length];
        var scale = chances.Length / chances.Sum();
        var heights = new double[chances.Length];
        var (lacking, spare) = (new Stack<int>(chances.Length), new Stack<int>(chances.Length));
        for (var index = 0; index < chances.Length; index++)
        {
            (_entries[index], heights[index]) = ((ulong)index, chances[index] * scale);
            (heights[index] < 1 ? lacking : spare).Push(index);
        }

        while (lacking.TryPop(out var own) && spare.TryPop(out var donor))
        {
            _entries[own] = ((ulong)Math.ScaleB(heights[own], 64 - AliasBits) << AliasBits) | (uint)donor;
            heights[donor] -= 1 - heights[own];
            (heights[donor] < 1 ? lacking : spare).Push(donor);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Draw(RandomSource random)
    {
        var bits = random.NextBits();
        var own = (int)bits & (_entries.Length - 1);
        var entry = _entries[own];
        int alias = (ushort)entry;

        // Arithmetic, since a branch here would be mispredicted half the time.
        return _first + alias + ((own - alias) & -Convert.ToInt32(bits >> AliasBits < entry >> AliasBits));
    }
}
