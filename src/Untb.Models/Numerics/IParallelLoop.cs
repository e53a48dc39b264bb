namespace Untb.Models.Numerics;

/// <summary>Lets the caller decide how many cores a long computation may use, and stop it.</summary>
public interface IParallelLoop
{
    /// <summary>Calls <paramref name="body"/> once for each of 0 to count − 1, in any order, on any threads.</summary>
    /// <exception cref="OperationCanceledException">The caller asked to stop.</exception>
    void For(int count, Action<int> body);
}
