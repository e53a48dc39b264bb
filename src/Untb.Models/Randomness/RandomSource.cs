using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Untb.Models.Randomness;

/// <summary>
/// A seeded stream of random numbers: xoshiro256++ (Blackman and Vigna 2021). Unlike <see cref="Random"/>, its
/// sequence is fixed across .NET versions and it splits into independent streams. Use one per thread.
/// </summary>
public sealed class RandomSource
{
    private const ulong GoldenGamma = 0x9E3779B97F4A7C15;

    private readonly UInt128 _identity;
    private ulong _s0,
        _s1,
        _s2,
        _s3;

    /// <summary>Starts the stream that belongs to a seed.</summary>
    public RandomSource(long seed)
        : this(Mix((ulong)seed + GoldenGamma), Mix(~(ulong)seed)) { }

    /// <summary>Starts the stream that belongs to a hash, of which the first 16 bytes count.</summary>
    public RandomSource(ReadOnlySpan<byte> hash)
        : this(BinaryPrimitives.ReadUInt64LittleEndian(hash), BinaryPrimitives.ReadUInt64LittleEndian(hash[8..])) { }

    private RandomSource(ulong upper, ulong lower)
    {
        _identity = new UInt128(upper, lower);
        _s0 = Mix(upper + GoldenGamma);
        _s1 = Mix(lower + _s0);
        _s2 = Mix(_s1 + GoldenGamma);
        _s3 = Mix(_s2 + upper);
    }

    /// <summary>
    /// The numbered child stream. It does not depend on how much has been drawn from this one, so parallel work
    /// can fork in any order and from any thread.
    /// </summary>
    public RandomSource Fork(long index)
    {
        var upper = Mix((ulong)(_identity >> 64) + Mix((ulong)index + GoldenGamma));
        return new RandomSource(upper, Mix((ulong)_identity + upper));
    }

    /// <summary>64 random bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong NextBits()
    {
        ulong s0 = _s0,
            s1 = _s1,
            s2 = _s2 ^ s0,
            s3 = _s3 ^ s1;
        var result = BitOperations.RotateLeft(s0 + _s3, 23) + s0;
        _s0 = s0 ^ s3;
        _s1 = s1 ^ s2;
        _s2 = s2 ^ (s1 << 17);
        _s3 = BitOperations.RotateLeft(s3, 45);
        return result;
    }

    /// <summary>Uniform between 0 and 1, and never either, so its logarithm is finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => ((long)(NextBits() >> 12) + 0.5) * (1.0 / (1L << 52));

    /// <summary>Uniform on 0 to <paramref name="bound"/> − 1, with a bias below 2⁻³³.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextInt(int bound) => (int)Math.BigMul(NextBits(), (ulong)bound, out _);

    // The output function of SplitMix64 (Steele, Lea and Flood 2014).
    private static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }
}
