using System.Runtime.CompilerServices;

namespace Untb.Models.Randomness;

/// <summary>
/// Exact Poisson draws without an exponential or a search. A sum of Poisson numbers is Poisson, so a mean is written
/// as three digits in base 32, each with a table, and a remainder that nearly always adds nothing.
/// </summary>
internal static class PoissonTables
{
    private const int Base = 32;
    private const double Unit = 1.0 / 16;
    private const double Greatest = Unit * Base * Base * Base;

    // Each reaches so far that the chance beyond it is under 10⁻¹².
    private static readonly AliasTable[] Low = Build(Unit, outcomes: 32);
    private static readonly AliasTable[] Middle = Build(Unit * Base, outcomes: 128);
    private static readonly AliasTable[] High = Build(Unit * Base * Base, outcomes: 1024);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Draw(RandomSource random, double mean)
    {
        if (mean >= Greatest)
        {
            return (int)Math.Min(int.MaxValue, random.NextPoisson(mean));
        }

        var units = (uint)(int)(mean / Unit);
        var count = Low[units % Base].Draw(random) + Middle[units / Base % Base].Draw(random);
        if (units >= Base * Base)
        {
            count += High[units / (Base * Base)].Draw(random);
        }

        // The chance of 0 is exp(−rest), which is above 1 − rest.
        var rest = mean - units * Unit;
        var uniform = random.NextDouble();
        return uniform < 1 - rest ? count : count + Invert(uniform, rest);
    }

    private static int Invert(double uniform, double mean)
    {
        var count = 0;
        for (var mass = Math.Exp(-mean); uniform > mass && mass > 0; mass *= mean / count)
        {
            uniform -= mass;
            count++;
        }

        return count;
    }

    private static AliasTable[] Build(double step, int outcomes)
    {
        var tables = new AliasTable[Base];
        for (var digit = 0; digit < Base; digit++)
        {
            var mean = digit * step;
            var first = Math.Max(0, (int)mean - outcomes / 2);
            var chances = new double[outcomes];
            chances[0] = 1;
            for (var index = 0; index < outcomes && digit > 0; index++)
            {
                chances[index] = Math.Exp(LogFactorial.Poisson(first + index, mean));
            }

            tables[digit] = new AliasTable(first, chances);
        }

        return tables;
    }
}
